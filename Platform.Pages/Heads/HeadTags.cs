using System.Text;
using Platform.Apps.Views;

namespace Platform.Pages.Heads;

/// <summary>Adds tags to the head of a finished page, but none that the page already has.</summary>
internal sealed class HeadTags(string html)
{
    private const string Robots = "robots";

    private readonly StringBuilder _added = new();
    private Range? _dropped;

    public WrittenHead Written { get; } = new(html);

    public void Title(string text)
    {
        if (!Written.Has(WrittenHead.Title))
        {
            _added.Append("<title>").Append(Encoded(text)).Append("</title>\n");
        }
    }

    public void Canonical(string url)
    {
        if (!Written.Has(WrittenHead.Canonical))
        {
            _added.Append("<link rel=\"canonical\" href=\"").Append(Encoded(url)).Append("\">\n");
        }
    }

    public void Alternate(string language, string url)
    {
        if (!Written.HasAlternate(language))
        {
            _added.Append("<link rel=\"alternate\" hreflang=\"").Append(Encoded(language));
            _added.Append("\" href=\"").Append(Encoded(url)).Append("\">\n");
        }
    }

    /// <param name="content">Null adds nothing.</param>
    public void Meta(string name, string? content)
    {
        if (content is not null && !Written.Has(name))
        {
            AddMeta(name, content);
        }
    }

    /// <summary>This one overrules a template that lets every page be listed. Its other directives stay.</summary>
    public void NoIndex()
    {
        var directives = Written.ValueOf(Robots)?.ToLowerInvariant().Split(',', StringSplitOptions.TrimEntries) ?? [];
        if (directives.Contains("noindex") || directives.Contains("none"))
        {
            return;
        }

        _dropped = Written.Has(Robots) ? Written.PlaceOf(Robots) : null;
        AddMeta(Robots, string.Join(", ", directives.Except(["index", "all", ""]).Prepend("noindex")));
    }

    /// <param name="head">What the template was given as <c>head</c>. The tags go before it, or else last.</param>
    public string ToHtml(string head)
    {
        var given = html.IndexOf(head, 0, Written.End ?? html.Length, StringComparison.Ordinal);
        if ((given >= 0 ? given : Written.End) is not { } place)
        {
            return html;
        }

        if (_dropped is not { } dropped)
        {
            return html.Insert(place, _added.ToString());
        }

        var (start, length) = dropped.GetOffsetAndLength(html.Length);
        return html.Remove(start, length).Insert(start < place ? place - length : place, _added.ToString());
    }

    private static string Encoded(string text) => LiquidSyntax.Encoder.Encode(text);

    private void AddMeta(string name, string content)
    {
        // Open Graph's names have a prefix, and are properties.
        _added.Append(name.Contains(':') ? "<meta property=\"" : "<meta name=\"").Append(name);
        _added.Append("\" content=\"").Append(Encoded(content)).Append("\">\n");
    }
}
