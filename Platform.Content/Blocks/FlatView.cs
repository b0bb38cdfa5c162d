using Platform.Content.Site;

namespace Platform.Content.Blocks;

/// <summary>A page as one text and a list of portlets, which is how <c>html</c> and the portlet calls see it.</summary>
public static class FlatView
{
    /// <summary>The first text at the top level of main.</summary>
    public static TextBlock? PageText(this PageAreas areas) => areas.Main.OfType<TextBlock>().FirstOrDefault();

    /// <param name="html">Already sanitised.</param>
    internal static PageAreas WithPageText(this PageAreas areas, string html)
    {
        var text = areas.PageText();
        if (text is null)
        {
            return html.Length == 0 ? areas : WithTextFirst(areas, html);
        }

        // An emptied text stays where it has a place to keep, or where another text would take over as the page's.
        var isPlain = areas.Main[0] == text && text.Name is null && areas.Main.OfType<TextBlock>().Count() == 1;
        return html.Length == 0 && isPlain
            ? areas.Replacing(text.Id)
            : areas.Replacing(text.Id, text with { Html = html });
    }

    /// <summary>Puts it beside the app that has the position now, and leaves every other block where it is.</summary>
    /// <param name="position">Among the apps of main, from 0. It is clamped to the list.</param>
    internal static PageAreas WithPortletAt(this PageAreas areas, Portlet portlet, int position)
    {
        var portlets = areas.Main.Flattened().OfType<Portlet>().ToList();
        var from = portlets.IndexOf(portlet);
        if (from < 0)
        {
            throw new RefusedException(Refusal.Invalid, "Only the portlets of main have a position. Replace the area.");
        }

        var to = Math.Clamp(position, 0, portlets.Count - 1);
        if (to == from)
        {
            return areas;
        }

        var neighbour = portlets[to];
        Block[] pair = to < from ? [portlet, neighbour] : [neighbour, portlet];
        return areas.Replacing(portlet.Id).Replacing(neighbour.Id, pair);
    }

    private static PageAreas WithTextFirst(PageAreas areas, string html)
    {
        var id = areas.Find(TextBlock.PageTextId) is null ? TextBlock.PageTextId : Block.NewId();
        return areas with { Main = [new TextBlock(id, html), .. areas.Main] };
    }
}
