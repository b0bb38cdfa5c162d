using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using Platform.Apps.Text;
using Platform.Content.Addons;

namespace Platform.Apps.Bundles;

/// <summary>Reads <c>manifest.json</c> and reports all its mistakes at once. Unknown keys are ignored.</summary>
internal sealed partial class ManifestReader
{
    private readonly List<BundleProblem> _problems = [];
    private readonly JsonElement _root;
    private readonly string _text;

    private ManifestReader(JsonElement root, string text)
    {
        _root = root;
        _text = text;
    }

    public static Manifest Read(byte[] bytes)
    {
        var reader = new ManifestReader(BundleJson.ReadObject(Manifest.FileName, bytes), TextDecoding.Decode(bytes));
        var manifest = reader.ReadMembers();
        return reader._problems.Count == 0 ? manifest : throw new BundleException(reader._problems);
    }

    private Manifest ReadMembers() =>
        new()
        {
            Id = UrlSegment("id"),
            Version = UrlSegment("version"),
            Kind = Kind(),
            Name = Localized("name"),
            Description = Localized("description"),
            Icon = Member("icon")?.ToString() ?? Manifest.DefaultIcon,
            Author = Member("author")?.ToString() ?? "",
            HelpUrl = Member("helpUrl")?.ToString() ?? "",
            Bundled = Flag("bundled"),
            ReactMajor = ReactMajor(),
            MaxUploadMegabytes = UploadMegabytes(),
            RequirePrivileged = Flag("requirePrivileged"),
            CsrfProtection = Flag("csrfProtection"),
            Storage = Member("storage") is { } storage ? JsonSerializer.Serialize(storage) : null,
        };

    private JsonElement? Member(string key) =>
        _root.TryGetProperty(key, out var value) && value.ValueKind != JsonValueKind.Null ? value : null;

    private string UrlSegment(string key) =>
        Member(key) is { ValueKind: JsonValueKind.String or JsonValueKind.Number } value
        && PathSegment.IsValid(value.ToString().Trim())
            ? value.ToString().Trim()
            : Mistake(key, PathSegment.Rule, "");

    private AddonKind Kind() =>
        Member("type")?.ToString().Trim().ToLowerInvariant() switch
        {
            ['w', 'e', 'b', ..] => AddonKind.WebApp,
            ['r', 'e', 's', 't', ..] => AddonKind.RestApp,
            ['w', 'i', 'd', 'g', 'e', 't', ..] => AddonKind.Widget,
            _ => Mistake("type", "WebApp, RESTApp or Widget", AddonKind.WebApp),
        };

    private bool Flag(string key) =>
        Member(key) is { } value
        && (bool.TryParse(value.ToString(), out var flag) ? flag : Mistake(key, "true or false", false));

    private double UploadMegabytes()
    {
        if (Member("maxUploadSizeInMB") is not { } value)
        {
            return Manifest.DefaultUploadMegabytes;
        }

        const NumberStyles Style = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        if (double.TryParse(value.ToString(), Style, CultureInfo.InvariantCulture, out var size) && size <= 1_000_000)
        {
            return size;
        }

        return Mistake("maxUploadSizeInMB", "a number from 0 to 1000000", 0);
    }

    private int ReactMajor()
    {
        if (
            Member("requiredLibs") is not { ValueKind: JsonValueKind.Object } libraries
            || !libraries.TryGetProperty("react", out var version)
        )
        {
            return 18;
        }

        var number = FirstNumber().Match(version.ToString());
        if (!int.TryParse(number.ValueSpan, out var major) || major is < 16 or > 19)
        {
            return Mistake("requiredLibs", "an object whose \"react\" is a version of React 16, 17, 18 or 19", 18);
        }

        // React 17 added no features to 16, so it serves those apps too.
        return Math.Max(major, 17);
    }

    private LocalizedText Localized(string key)
    {
        LocalizedText texts = [];
        if (Member(key) is { ValueKind: JsonValueKind.Object } byLanguage)
        {
            foreach (var text in byLanguage.EnumerateObject())
            {
                texts[text.Name.Replace('_', '-')] = text.Value.ToString();
            }
        }
        else if (Member(key) is { } only)
        {
            texts[AppTexts.DefaultLanguage] = only.ToString();
        }

        return texts;
    }

    private T Mistake<T>(string key, string rule, T placeholder)
    {
        if (Member(key) is { } value)
        {
            var line =
                _text.AsSpan(0, Math.Max(0, _text.IndexOf($"\"{key}\"", StringComparison.Ordinal))).Count('\n') + 1;
            _problems.Add(
                new(Manifest.FileName, $"\"{key}\" is {JsonSerializer.Serialize(value)}, but must be {rule}.", line)
            );
        }
        else
        {
            _problems.Add(new(Manifest.FileName, $"\"{key}\" is missing. It must be {rule}."));
        }

        return placeholder;
    }

    [GeneratedRegex("[0-9]+")]
    private static partial Regex FirstNumber();
}
