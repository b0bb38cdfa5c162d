using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace Platform.Content.Site;

/// <summary>
/// A start tag in a sanitised text. The sanitiser writes every attribute in double quotes and escapes each "&lt;" of
/// the words, so such a text needs no parser.
/// </summary>
public sealed partial class TextTag
{
    private TextTag(Match tag)
    {
        Name = tag.Groups["name"].Value;
        End = tag.Index + tag.Length;
        foreach (Match attribute in Attribute().Matches(tag.Value))
        {
            Attributes[attribute.Groups["name"].Value] = WebUtility.HtmlDecode(attribute.Groups["value"].Value);
        }
    }

    public string Name { get; }

    /// <summary>Where in the text the tag ends.</summary>
    internal int End { get; }

    /// <summary>The values are text, not markup.</summary>
    public OrderedDictionary<string, string> Attributes { get; } = [];

    /// <summary>An attribute's value. Null is none.</summary>
    public string? this[string name]
    {
        get => Attributes.GetValueOrDefault(name);
        set
        {
            if (value is null)
            {
                Attributes.Remove(name);
                return;
            }

            Attributes[name] = value;
        }
    }

    public static IEnumerable<TextTag> LinksAndImagesIn(string html) =>
        LinkOrImage().Matches(html).Select(tag => new TextTag(tag));

    /// <param name="change">Returns false to leave a tag as it was written.</param>
    public static string ChangeLinksAndImages(string html, Func<TextTag, bool> change) =>
        LinkOrImage()
            .Replace(html, written =>
            {
                var tag = new TextTag(written);
                return change(tag) ? tag.ToString() : written.Value;
            });

    public override string ToString()
    {
        var tag = new StringBuilder("<").Append(Name);
        foreach (var (name, value) in Attributes)
        {
            tag.Append(' ').Append(name).Append("=\"").Append(Encoded(value)).Append('"');
        }

        return tag.Append('>').ToString();
    }

    private static string Encoded(string value) =>
        value.Replace("&", "&amp;").Replace("\"", "&quot;").Replace("<", "&lt;").Replace(">", "&gt;");

    [GeneratedRegex("""<(?<name>a|area|img)(?>\s+[^\s"=<>]+(?:="[^"]*")?)+\s*/?>""")]
    private static partial Regex LinkOrImage();

    [GeneratedRegex("""\s(?<name>[^\s"=<>]+)="(?<value>[^"]*)["]""")]
    private static partial Regex Attribute();
}
