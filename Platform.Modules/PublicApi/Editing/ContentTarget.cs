using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Content.Blocks;
using Platform.Content.Site;
using Platform.Content.Writing;
using Platform.Modules.Jcr;
using Platform.Modules.SiteContent;

namespace Platform.Modules.PublicApi.Editing;

/// <summary>Where a script writes: a page's draft, and the part of it that the script named.</summary>
/// <param name="Part">Null if the draft no longer has it.</param>
internal sealed record ContentTarget(PageParts Parts, PagePart? Part)
{
    public SiteNode Page => Parts.Page;

    /// <summary>Takes a page, a layout or a portlet, or the id of one. A page stands for its main area.</summary>
    /// <returns>Null for anything else.</returns>
    public static ContentTarget? Of(ContentTree tree, JsValue value)
    {
        var drafts = tree.InVersion(offline: true);
        var id = ContentTree.IdOf(value);
        var node = NodeObject.DataOf(value) ?? drafts.FindAnywhere(id);
        var page = tree.Request.Site.Find(ContentNodes.PageOf(node)?.Id) ?? tree.SiteNodeOf(value);
        if (page is not { IsPage: true })
        {
            return null;
        }

        // A part that is gone must not be taken for all of the page.
        var parts = new PageParts(drafts, page, page.Draft);
        var isPart = node is null || ContentNodes.IsPart(node);
        return new(parts, isPart ? parts.Find(id) : parts.Areas[0]);
    }

    /// <summary>Null unless it is the name of an area, in any case.</summary>
    public static BlockPlace? AreaNamed(string name) =>
        Areas
            .All.Where(area => area.Name().Equals(name, StringComparison.OrdinalIgnoreCase))
            .Select(area => new BlockPlace(area))
            .FirstOrDefault();

    /// <summary>Why the part cannot be written to in this way. Null if it can.</summary>
    public string? Fault(WriteMode mode)
    {
        if (Part is null)
        {
            return "that part is no longer in the page's draft";
        }

        // Replacing a whole area gives the page its own.
        if (Parts.IsInherited(Part) && (Part.Block is not null || mode != WriteMode.Replace))
        {
            var owner = Part.Area.Owner!;
            return $"{Part.Area.Area} is inherited from '{owner.Draft.Name}' ({owner.Id}), so change it on that page";
        }

        return Part.Block is Portlet && mode == WriteMode.Replace ? "an app has no content to replace" : null;
    }

    /// <summary>What is added to a row goes in its last column.</summary>
    public BlockPlace Place(HostCall call, WriteMode mode)
    {
        if (Fault(mode) is { } fault)
        {
            throw call.Mistake(fault);
        }

        var isAddedToRow = Part!.Block is RowBlock && Part.Column is null && mode != WriteMode.Replace;
        var part = isAddedToRow ? Part.Children[^1] : Part;
        return new(part.Area.Area, part.Block?.Id, part.Column);
    }

    /// <summary>An area, or one of the page's own named texts. Null if it has neither.</summary>
    public BlockPlace? PlaceNamed(HostCall call, string name, WriteMode mode)
    {
        var area = AreaNamed(name);
        var part = area is null
            ? Parts.All.FirstOrDefault(each => IsOwnTextNamed(each, name))
            : Parts.Areas.FirstOrDefault(each => each.Area.Area == area.Area);
        return part is null ? area : (this with { Part = part }).Place(call, mode);
    }

    private bool IsOwnTextNamed(PagePart part, string name) =>
        part.Block is TextBlock text && text.Name == name && !Parts.IsInherited(part);
}
