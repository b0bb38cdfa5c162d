using Platform.Content.Blocks;

namespace Platform.Search.Text;

public static class BlockText
{
    /// <summary>The texts and captions among some blocks, in reading order.</summary>
    public static HtmlText Of(IEnumerable<Block> blocks)
    {
        var parts = blocks.Flattened().Select(TextOf).ToList();
        return new(Joined(parts.Select(part => part.Text)), Joined(parts.Select(part => part.Headings)));
    }

    private static HtmlText TextOf(Block block) =>
        block switch
        {
            TextBlock text => HtmlText.Of(text.Html),
            ImageBlock { Caption: { } caption } => new(HtmlText.Tidy(caption), ""),
            _ => new("", ""),
        };

    private static string Joined(IEnumerable<string> texts) => string.Join(' ', texts.Where(text => text.Length > 0));
}
