using System.Text;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using Platform.Admin.Wording;

namespace Platform.Admin.Comparing;

/// <summary>Reads a sanitised text as the lines that a reader sees.</summary>
internal sealed class TextLineReader
{
    private static readonly HashSet<string> Blocks =
    [
        .. "p h1 h2 h3 h4 h5 h6 ul ol li blockquote pre hr table caption tr dl dt dd figure figcaption".Split(' '),
        .. "div section article aside header footer nav main address center details summary fieldset legend".Split(' '),
    ];

    private readonly List<TextLine> _lines = [];
    private readonly StringBuilder _text = new();
    private readonly List<Look> _looks = [];
    private Setting _setting = new(Words.Of("History.Paragraph"));

    public static List<TextLine> Read(string html)
    {
        using var document = new HtmlParser().ParseDocument($"<!doctype html><body>{html}");
        var reader = new TextLineReader();
        reader.ReadChildren(document.Body!, Look.Plain);
        reader.EndLine();
        return reader._lines;
    }

    private static Marks MarkOf(string tag) =>
        tag switch
        {
            "b" or "strong" => Marks.Bold,
            "i" or "em" => Marks.Italic,
            "u" => Marks.Underlined,
            "s" or "strike" or "del" => Marks.Struck,
            "sup" => Marks.Superscript,
            "sub" => Marks.Subscript,
            _ => Marks.None,
        };

    /// <summary>A sum, since the editor may write attributes and nest marks in another order.</summary>
    private static int HashOfAttributes(IElement element) =>
        element
            .Attributes.Where(attribute => attribute.Name is not ("href" or "src" or "alt"))
            .Aggregate(0, (sum, attribute) => sum + HashCode.Combine(attribute.Name, attribute.Value));

    private static Look LookWithin(IElement element, Look outer)
    {
        var mark = MarkOf(element.LocalName);
        var isNamed = mark != Marks.None || element.LocalName is "a" or "tbody" or "thead" or "tfoot" or "td" or "th";
        return new(
            outer.Marks | mark,
            element.GetAttribute("href") ?? outer.Link,
            element.GetAttribute("src"),
            element.GetAttribute("alt"),
            outer.Other + HashOfAttributes(element) + (isNamed ? 0 : HashCode.Combine(element.LocalName))
        );
    }

    private static string ItemLabel(IElement item, int level)
    {
        var isNumbered = item.ParentElement?.LocalName == "ol";
        var label = isNumbered ? Words.Of("History.NumberedItem") : Words.Of("History.BulletItem");
        return level > 1 ? Words.Of("History.AtLevel", label, level) : label;
    }

    private static string? LabelOf(IElement block, int listLevel) =>
        block.LocalName switch
        {
            ['h', >= '1' and <= '6'] => Words.Of("History.Heading", block.LocalName[1]),
            "li" => ItemLabel(block, listLevel),
            "blockquote" => Words.Of("History.Quote"),
            "tr" when block.Children.All(cell => cell.LocalName == "th") => Words.Of("History.HeaderRow"),
            "tr" => Words.Of("History.TableRow"),
            "caption" or "figcaption" => Words.Of("History.Caption"),
            _ => null,
        };

    private static string FileNameOf(IElement image) =>
        Uri.UnescapeDataString((image.GetAttribute("src") ?? "").Split('?')[0].Split('/')[^1]);

    private void ReadChildren(INode parent, Look look)
    {
        foreach (var child in parent.ChildNodes)
        {
            if (child is IElement element)
            {
                ReadElement(element, look);
            }
            else if (child is IText text)
            {
                Write(text.Data, look);
            }
        }
    }

    private void ReadElement(IElement element, Look outer)
    {
        if (Blocks.Contains(element.LocalName))
        {
            ReadBlock(element, outer);
            return;
        }

        var look = LookWithin(element, outer);
        var standIn = element.LocalName switch
        {
            "img" => Words.Of("History.ImageInText", FileNameOf(element)),
            "br" => " ↵ ",
            "td" or "th" when element.PreviousSibling is not null && _text.Length > 0 => " | ",
            _ => "",
        };
        Write(standIn, look);
        ReadChildren(element, look);
    }

    private void ReadBlock(IElement block, Look look)
    {
        // A table's row is one line, whatever its cells hold.
        if (_setting.IsInRow)
        {
            Write(" ", look);
            ReadChildren(block, look);
            Write(" ", look);
            return;
        }

        EndLine();
        var outer = _setting;
        var level = outer.ListLevel + (block.LocalName == "li" ? 1 : 0);
        var label = LabelOf(block, level) ?? outer.Label;
        _setting = new(label, level, block.LocalName == "tr", outer.Other + HashOfAttributes(block));
        if (block.LocalName == "hr")
        {
            Write(Words.Of("History.Rule"), look);
        }

        ReadChildren(block, look);
        EndLine();
        _setting = outer;
    }

    private void Write(string text, Look look)
    {
        foreach (var character in text)
        {
            var isSpace = char.IsWhiteSpace(character);
            if (isSpace && (_text.Length == 0 || _text[^1] == ' '))
            {
                continue;
            }

            _text.Append(isSpace ? ' ' : character);
            _looks.Add(look);
        }
    }

    private void EndLine()
    {
        if (_text.Length > 0)
        {
            _lines.Add(new(_setting.Label, _text.ToString().TrimEnd(), [.. _looks], _setting.Other));
        }

        _text.Clear();
        _looks.Clear();
    }

    /// <summary>What the blocks around a line make of it.</summary>
    private sealed record Setting(string Label, int ListLevel = 0, bool IsInRow = false, int Other = 0);
}
