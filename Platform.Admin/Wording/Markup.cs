using System.Text.Encodings.Web;
using System.Text.Unicode;
using Microsoft.AspNetCore.Html;

namespace Platform.Admin.Wording;

/// <summary>Sentences with code or a link inside, so that each language can put that where it belongs.</summary>
internal static class Markup
{
    private static readonly HtmlEncoder Encoder = HtmlEncoder.Create(UnicodeRanges.All);

    /// <param name="values">Text is encoded, and what the methods below give is not.</param>
    public static IHtmlContent Of(string key, params object[] values) =>
        new HtmlFormattableString(Words.Culture, Encoder.Encode(Words.Of(key)), values);

    public static IHtmlContent Code(string text) => new HtmlFormattableString("<code>{0}</code>", text);

    public static IHtmlContent Link(string url, string key) =>
        new HtmlFormattableString("""<a href="{0}">{1}</a>""", url, Words.Of(key));
}
