using Platform.Apps.Bindings;
using Platform.Apps.Http;
using Platform.Apps.Sandbox;
using Platform.Content.Blocks;
using Platform.Content.Sessions;
using Platform.Content.Site;
using Platform.Modules.Jcr;
using Platform.Modules.Outbound;
using Platform.Modules.SiteContent;
using Platform.Pages.Blocks;
using Platform.Pages.Portlets;

namespace Platform.Modules.PublicApi.Rendering;

/// <summary>What a page shows, if the current user may read it.</summary>
internal sealed class PageContents(ContentTrees trees)
{
    /// <summary>The current page's apps are left out, since they would render without end.</summary>
    /// <param name="part">One of the page's content nodes. Null is the page's own body.</param>
    public string HtmlOf(HostCall call, PageView view, NodeData? part = null)
    {
        var invocation = call.Invocation;
        var tree = view.IsIndexed ? trees.For(call).InVersion(offline: false) : trees.For(call);
        var request = tree.Request;
        if (
            request.Site.Find(view.Page?.Id) is not { IsPage: true } page
            || request.Site.ContentFor(page, request.Caller, request.SeesDrafts) is not { } content
        )
        {
            return "";
        }

        var shown = new PageParts(tree, page, content).ShownBy(part?.Id ?? page.Id);
        var blocks = view.IsIndexed ? page.IndexedBlocks(content) : [.. shown.SelectMany(each => each.Blocks)];
        var bareText = blocks is [TextBlock only] ? only : content.Areas.PageText();
        var html = new BlockHtml(request, trees.Images, AppHtml);
        return string.Concat(blocks.Select(HtmlOfBlock));

        string HtmlOfBlock(Block block) =>
            block is TextBlock text && text == bareText
                ? html.Within(text, ImagePlace.Anywhere)
                : html.Of(block, ImagePlace.Anywhere);

        string AppHtml(Portlet app)
        {
            if (view.IsCurrent(call) || invocation.IsDeepest)
            {
                return "";
            }

            return Run(invocation, Adjusted(PortletRequests.Inner(request, page, content, app), view, request)) ?? "";
        }
    }

    private static AppRequest Adjusted(AppRequest inner, PageView view, AppRequest outer)
    {
        inner = inner with { Query = view.Parameters, QueryString = RequesterData.Encoded(view.Parameters) };
        if (view.AsIndexer)
        {
            inner = inner with { Caller = null, ForIndex = true, Session = new(new UnsavedSessions(), null) };
        }

        if (view.OnCurrentPage && outer.Placement is { } current)
        {
            inner = inner with
            {
                Placement = inner.Placement! with { Page = current.Page },
                Uri = current.Page.EncodedUri,
                Language = outer.Language,
            };
        }

        return inner;
    }

    private string? Run(Invocation invocation, AppRequest request)
    {
        if (trees.Addons?.FindById(request.Placement!.Portlet.AddonId) is not { Active: not null } addon)
        {
            return null;
        }

        return PortletOutput.MarkupOf(invocation.CallApp(addon, request, called => called.Respond()));
    }

    /// <summary>The indexer is no visitor, so it must neither see nor change the visitor's session.</summary>
    private sealed class UnsavedSessions : ISessionStore
    {
        public Dictionary<string, string>? Load(string token) => null;

        public void Save(string token, IReadOnlyDictionary<string, string?> changes) { }

        public void Delete(string token) { }
    }
}
