using System.Text.Json;
using Platform.Content.Blocks;
using Platform.Content.Database;
using Platform.Content.Translations;

namespace Platform.Content.Site;

/// <summary>An addon placed on a page.</summary>
public sealed record Portlet(string Id, string AddonId, AppSettings Settings) : Block(Id);

/// <param name="Width">In pixels, for an image whose format says so.</param>
/// <param name="Upright">Whether the size is as the image is shown, which it was not in 0.1.0.</param>
public sealed record FileFacts(
    string MimeType,
    long Length,
    string Hash,
    int? Width,
    int? Height,
    bool Upright = false
);

/// <summary>
/// Everything about a node that publishing makes public at once. It is stored as JSON, so members keep their names.
/// </summary>
public sealed record PageContent
{
    /// <summary>A text followed by apps, which is also how 0.1.0 stored a page.</summary>
    /// <param name="html">Already sanitised.</param>
    public PageContent(string name, string? html, string? language, IReadOnlyList<Portlet>? portlets)
    {
        Name = name;
        Language = language;
        var apps = portlets is [_, ..] ? new PageAreas { Main = [.. portlets] } : PageAreas.None;
        Areas = apps.WithPageText(html ?? "");
    }

    public string Name { get; init; }

    /// <summary>The first text at the top level of main.</summary>
    public string Html => Areas.PageText()?.Html ?? "";

    /// <summary>Null inherits.</summary>
    public string? Language { get; init; }

    /// <summary>The apps of main in reading order, with those in rows.</summary>
    public IReadOnlyList<Portlet> Portlets => [.. Areas.Main.Flattened().OfType<Portlet>()];

    public PageAreas Areas { get; init; }

    /// <summary>The last part of the address. Null makes it from the name.</summary>
    public string? Slug { get; init; }

    /// <summary>Null inherits.</summary>
    public string? TemplateId { get; init; }

    public bool VisibleInMenus { get; init; } = true;

    public IReadOnlyList<string> Tags { get; init; } = [];

    /// <summary>By the id of the metadata field.</summary>
    public IReadOnlyDictionary<string, string> Metadata { get; init; } = new Dictionary<string, string>();

    /// <summary>Where a link leads: a node's id, or a URL.</summary>
    public string? LinkTarget { get; init; }

    /// <summary>A page's summary, a file's description, and an image's alternative text.</summary>
    public string? Description { get; init; }

    /// <summary>Whether an image says nothing that the words around it do not, and so needs no alternative text.</summary>
    public bool Decorative { get; init; }

    /// <summary>Null is an image's centre.</summary>
    public FocalPoint? FocalPoint { get; init; }

    public string? Caption { get; init; }

    /// <summary>Whom an image is credited to.</summary>
    public string? Source { get; init; }

    public FileFacts? File { get; init; }

    /// <summary>The date that an article shows and is sorted by. Null is when it was first published.</summary>
    public DateTimeOffset? Date { get; init; }

    /// <summary>For search engines and the browser's tab. Null makes it from the name.</summary>
    public string? Title { get; init; }

    /// <summary>The image that stands for the page in lists.</summary>
    public string? ImageId { get; init; }

    /// <summary>Whether the site's search and outside search engines may list the page.</summary>
    public bool Indexable { get; init; } = true;

    /// <summary>What an importer says that the page's short id is. Null is its id.</summary>
    public string? ShortId { get; init; }

    /// <summary>Who an importer says first published the page. Null is whoever did it here.</summary>
    public string? PublishedById { get; init; }

    /// <summary>The id of the page that this is a translation of.</summary>
    public string? TranslationOf { get; init; }

    /// <summary>Only the draft's counts. It is a note for editors, and no part of what the page says.</summary>
    public TranslationBasis? TranslatedFrom { get; init; }

    public static string AddressOfShortId(string shortId) => $"/{shortId}.html";

    /// <summary>What an image is read out as, wherever that use of it has no text of its own.</summary>
    public string AlternativeText() => Decorative ? "" : Description ?? "";

    /// <summary>The record's own equality compares lists by reference.</summary>
    public bool SameAs(PageContent? other) => ReferenceEquals(this, other) || ComparedText() == other?.ComparedText();

    internal PageContent WithoutOriginal() => this with { TranslationOf = null, TranslatedFrom = null };

    private string ComparedText() => JsonSerializer.Serialize(this with { TranslatedFrom = null }, StoredJson.Options);
}
