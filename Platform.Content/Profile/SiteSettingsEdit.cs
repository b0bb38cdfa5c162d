using System.Globalization;
using System.Text.RegularExpressions;
using Platform.Content.Site;

namespace Platform.Content.Profile;

/// <summary>Changes to the site's settings. Null leaves a member as it is, and empty text clears it.</summary>
public sealed partial record SiteSettingsEdit
{
    // WCAG's least contrast for ordinary text. The accent colours links, and lies behind white text.
    private const double LeastContrast = 4.5;

    public string? Name { get; init; }

    public string? Language { get; init; }

    /// <summary>A name such as <c>Europe/Stockholm</c>.</summary>
    public string? TimeZone { get; init; }

    /// <summary>Such as <c>https://www.example.org</c>.</summary>
    public string? Origin { get; init; }

    /// <summary>An image's id.</summary>
    public string? Logo { get; init; }

    /// <summary>The id of the image for the browser's tab.</summary>
    public string? Icon { get; init; }

    /// <summary>A colour such as <c>#14568c</c>.</summary>
    public string? Accent { get; init; }

    /// <summary>Whether all who edit or administer must sign in with a second factor.</summary>
    public bool? RequireSecondFactor { get; init; }

    /// <summary>The members that are given, as they are stored. Empty for one that is cleared.</summary>
    /// <exception cref="RefusedException">One of them is not valid.</exception>
    internal Dictionary<string, string> Checked(SiteTree tree)
    {
        Dictionary<string, string> values = [];
        Add("name", Name, ValidName);
        Add("language", Language, ValidLanguage);
        Add("timeZone", TimeZone, ValidZone);
        Add("origin", Origin, ValidOrigin);
        Add("logo", Logo, id => ValidImage(id, tree.Settings.LogoId, tree));
        Add("icon", Icon, id => ValidImage(id, tree.Settings.IconId, tree));
        Add("accent", Accent, ValidAccent);
        Add("requireSecondFactor", RequireSecondFactor?.ToString(), text => text);
        return values;

        void Add(string member, string? given, Func<string, string> valid)
        {
            if (given?.Trim() is { } text)
            {
                values[member] = text.Length == 0 ? "" : valid(text);
            }
        }
    }

    private static RefusedException Invalid(string text, string fault) =>
        new(Refusal.Invalid, $"'{text[..Math.Min(text.Length, 80)]}' {fault}.");

    private static string ValidName(string name) =>
        name.Length <= 100 && !name.Any(char.IsControl)
            ? UnicodeText.Checked(name, "The name")
            : throw Invalid(name, "is not a name on one line, of at most 100 characters");

    private static string ValidLanguage(string tag) =>
        LanguageTag().IsMatch(tag) ? tag : throw Invalid(tag, "is not a language tag such as en or sv-SE");

    private static string ValidZone(string id) =>
        SiteOptions.FindZone(id)?.Id ?? throw Invalid(id, "is not a time zone such as Europe/Stockholm");

    private static string ValidOrigin(string text) =>
        SiteOptions.OriginOf(text)
        ?? throw Invalid(text, "is not an origin such as https://www.example.org, with no path");

    private static string ValidImage(string id, string? present, SiteTree tree)
    {
        if (id == present)
        {
            return id;
        }

        if (tree.Find(id) is not { Type: NodeType.Image } image)
        {
            throw Invalid(id, "is not the id of an image");
        }

        var isAsOpenAsTheSite = tree.RestrictionOf(image)?.Id == tree.RestrictionOf(tree.StartPage)?.Id;
        return tree.IsOnline(image) && isAsOpenAsTheSite
            ? id
            : throw Invalid(
                image.Draft.Name,
                "lies below an unpublished or restricted page, so visitors would not see it"
            );
    }

    private static string ValidAccent(string hex)
    {
        if (!HexColour().IsMatch(hex))
        {
            throw Invalid(hex, "is not a colour such as #14568c");
        }

        var contrast = ContrastWithWhite(hex);
        var shown = (Math.Floor(contrast * 10) / 10).ToString(CultureInfo.InvariantCulture);
        return contrast >= LeastContrast
            ? hex.ToLowerInvariant()
            : throw Invalid(
                hex,
                $"is too light for links and buttons: its contrast with white is {shown}, and must be 4.5"
            );
    }

    private static double ContrastWithWhite(string hex)
    {
        var rgb = Convert.FromHexString(hex[1..]);
        var luminance = 0.2126 * Linear(rgb[0]) + 0.7152 * Linear(rgb[1]) + 0.0722 * Linear(rgb[2]);
        return 1.05 / (luminance + 0.05);

        static double Linear(byte channel)
        {
            var share = channel / 255.0;
            return share <= 0.04045 ? share / 12.92 : Math.Pow((share + 0.055) / 1.055, 2.4);
        }
    }

    [GeneratedRegex(SiteOptions.LanguageTag)]
    private static partial Regex LanguageTag();

    [GeneratedRegex("^#[0-9a-fA-F]{6}$")]
    private static partial Regex HexColour();
}
