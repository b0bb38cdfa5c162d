using AngleSharp;
using AngleSharp.Dom;
using AngleSharp.Html;

namespace Platform.Content.Sanitising;

/// <summary>
/// The sanitiser removes an element that it does not allow together with its words. This writes a text without the
/// tags of those elements first. It is no guard: what it writes still goes through the sanitiser.
/// </summary>
internal sealed class UnknownTags : HtmlMarkupFormatter
{
    // What these hold is not for the reader.
    private static readonly HashSet<string> Wordless =
    [
        "script",
        "style",
        "template",
        "title",
        "iframe",
        "noscript",
        "noembed",
        "noframes",
        "svg",
        "xml",
        "annotation",
        "annotation-xml",
    ];

    // These part their words from those around them.
    private static readonly HashSet<string> Blocks =
    [
        "form",
        "hgroup",
        "dialog",
        "search",
        "marquee",
        "option",
        "textarea",
        "xmp",
        "listing",
        "plaintext",
    ];

    /// <summary>Null if there are none.</summary>
    public static string? LeaveOut(IElement body) =>
        body.QuerySelectorAll("*").Any(IsUnknown) ? body.ChildNodes.ToHtml(new UnknownTags()) : null;

    public override string OpenTag(IElement element, bool selfClosing) =>
        IsUnknown(element) ? StandIn(element, "<div>") : base.OpenTag(element, selfClosing);

    public override string CloseTag(IElement element, bool selfClosing) =>
        IsUnknown(element) ? StandIn(element, "</div>") : base.CloseTag(element, selfClosing);

    /// <summary>Outside its element, the text of an <c>xmp</c> would be read as markup.</summary>
    public override string LiteralText(ICharacterData text) => Text(text);

    private static bool IsUnknown(IElement element) =>
        !TextSanitiser.Allows(element) && !Wordless.Contains(element.LocalName);

    private static string StandIn(IElement element, string tag) => Blocks.Contains(element.LocalName) ? tag : "";
}
