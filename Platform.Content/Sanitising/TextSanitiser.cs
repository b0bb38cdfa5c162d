using AngleSharp.Css.Dom;
using AngleSharp.Dom;
using Ganss.Xss;

namespace Platform.Content.Sanitising;

/// <summary>
/// What a text may hold. The manual lists it, and the editor's kept-markup.js and html.js follow it.
/// </summary>
internal static class TextSanitiser
{
    // A text must not be able to pose as a sign-in form.
    private static readonly string[] FormTags =
    [
        "form",
        "input",
        "button",
        "select",
        "option",
        "optgroup",
        "datalist",
        "textarea",
        "keygen",
        "menuitem",
    ];

    // Nor to lie over the rest of the page.
    private static readonly string[] PlacingStyles =
    [
        "position",
        "top",
        "right",
        "bottom",
        "left",
        "z-index",
        "transform",
    ];

    private static readonly string[] Margins = ["margin-top", "margin-right", "margin-bottom", "margin-left"];

    private static readonly Lazy<HtmlSanitizer> Sanitizer = new(Create);

    public static string Clean(string html) => Sanitizer.Value.Sanitize(html);

    public static bool Allows(IElement element) => Sanitizer.Value.AllowedTags.Contains(element.NodeName);

    private static HtmlSanitizer Create()
    {
        var sanitizer = new HtmlSanitizer();
        sanitizer.AllowedSchemes.UnionWith(["mailto", "tel"]);
        sanitizer.AllowedTags.ExceptWith([.. FormTags, "html", "head", "body"]);
        sanitizer.AllowedAttributes.UnionWith(["class", "id"]);
        sanitizer.AllowedAttributes.ExceptWith(["name", "contenteditable"]);
        sanitizer.AllowedCssProperties.ExceptWith(PlacingStyles);
        sanitizer.RemovingAttribute += (_, removal) => KeepOldAnchor(removal.Tag, removal.Attribute);
        sanitizer.RemovingAttribute += (_, removal) => removal.Cancel = MarksDecorativeImage(removal);
        sanitizer.PostProcessDom += (_, done) => Finish(done.Document.Body!);
        return sanitizer;
    }

    /// <summary>Word and older pages mark a link's target with a name.</summary>
    private static void KeepOldAnchor(IElement element, IAttr removed)
    {
        if (element.LocalName == "a" && removed is { Name: "name", Value.Length: > 0 } && !element.HasAttribute("id"))
        {
            element.Id = removed.Value;
        }
    }

    /// <summary>Any other role could hide words from a screen reader, or pose as a control.</summary>
    private static bool MarksDecorativeImage(RemovingAttributeEventArgs removal) =>
        removal.Tag.LocalName == "img" && removal.Attribute is { Name: "role", Value: "presentation" };

    private static void Finish(IElement body)
    {
        TextIds.RenameThoseThatShadow(body);
        foreach (var element in body.QuerySelectorAll("[style*=margin]"))
        {
            RemoveNegativeMargins(element);
        }
    }

    private static void RemoveNegativeMargins(IElement element)
    {
        var style = element.GetStyle();
        var negative = Margins.Where(side => style.GetPropertyValue(side)?.Contains('-') == true).ToList();
        foreach (var side in negative)
        {
            style.SetProperty(side, "0");
        }
    }
}
