using System.Text.Json.Nodes;
using Platform.Content.Addons;
using Platform.Content.Storage;

namespace Platform.Apps.Bundles;

/// <summary>What <c>manifest.json</c> says about an app.</summary>
public sealed record Manifest
{
    public const string FileName = "manifest.json";
    public const string DefaultIcon = "icon.svg";
    public const double DefaultUploadMegabytes = 64;

    public required string Id { get; init; }

    public required string Version { get; init; }

    public required AddonKind Kind { get; init; }

    public LocalizedText Name { get; init; } = [];

    public LocalizedText Description { get; init; } = [];

    /// <summary>The path of an SVG or PNG in the bundle, which need not exist.</summary>
    public string Icon { get; init; } = DefaultIcon;

    public string Author { get; init; } = "";

    public string HelpUrl { get; init; } = "";

    /// <summary>Selects the second-generation model, in which <c>main.js</c> is for the browser alone.</summary>
    public bool Bundled { get; init; }

    /// <summary>The major version of React that the browser gets if <c>main.js</c> asks for it.</summary>
    public int ReactMajor { get; init; } = 18;

    /// <summary>The files uploaded to the app in one request. Zero allows none.</summary>
    public double MaxUploadMegabytes { get; init; } = DefaultUploadMegabytes;

    public bool RequirePrivileged { get; init; }

    public bool CsrfProtection { get; init; }

    /// <summary>The <c>storage</c> member as JSON.</summary>
    public string? Storage { get; init; }

    /// <summary>The data stores that <see cref="Storage"/> lists, such as <c>collection/feedback</c>.</summary>
    public IReadOnlyList<string> Stores() =>
        [
            .. Listed("collectionDataStore").Select(name => RecordStore.Collection + name),
            .. Listed("keyValueDataStore").Select(name => RecordStore.KeyValue + name),
        ];

    private IEnumerable<string> Listed(string kind)
    {
        var listed = (JsonNode.Parse(Storage ?? "{}") as JsonObject)?[kind];
        JsonNode?[] names = listed is JsonArray several ? [.. several] : [listed];
        return names.OfType<JsonNode>().Select(name => name.ToString()).Distinct();
    }
}

/// <summary>One text by language tag.</summary>
public sealed class LocalizedText() : Dictionary<string, string>(StringComparer.OrdinalIgnoreCase)
{
    public string In(string language) =>
        AppTexts.Fallbacks(language).Select(tag => this.GetValueOrDefault(tag)).FirstOrDefault(text => text is not null)
        ?? Values.FirstOrDefault()
        ?? "";
}
