using Platform.Admin.Credentials;
using Platform.Apps.Http;
using Platform.Apps.Text;
using Platform.Content;
using Platform.Content.Redirects;
using Platform.Content.Site;
using Platform.Host.Http;
using Platform.Host.SignIn;
using Platform.Pages.Archives;
using Platform.Pages.Templates;

namespace Platform.Host.Serving;

/// <summary>
/// The public addresses of content. Each is resolved and checked for access here, before anything of it is sent.
/// </summary>
internal sealed class PageEndpoint(
    CallerResolver callers,
    AppRequests requests,
    PasskeyDomains passkeyDomains,
    HostPages hostPages,
    PageResponder responder,
    SiteFileResponder files,
    SiteStore store,
    MissingAddresses missing
)
{
    /// <summary>A page, archive, feed, link or file by its present or a former address, or a redirect.</summary>
    public async Task HandlePageAsync(HttpContext context, RequestTarget target)
    {
        // This comes first, since links to an old site may have escapes that are refused below.
        var chain = new RedirectChain(store.Tree, context.Request.Host.Value);
        if (chain.From(target.Path, target.Query) is { } destination)
        {
            await FollowAsync(context, target, destination);
            return;
        }

        target.CheckReadable();
        var request = await ReadAsync(context, target);
        var path = Uri.UnescapeDataString(target.Path).Composed();
        var node = request.Site.Resolve(path);
        if (node is null && FeedResponder.ArchiveAt(path, request.Site) is { } archive)
        {
            await RespondWithFeedAsync(context, request, archive, path);
            return;
        }

        if (node is null && await CrawlerResponder.TrySendAsync(context, request, path))
        {
            return;
        }

        if (
            node is { Type: NodeType.Link, Published.LinkTarget: { } link }
            && StatusOf(node, request) == 200
            && !PageEdit.IsLinkUrl(link)
        )
        {
            // The target's address tells its name, so the visitor must be let in there too.
            node = request.Site.Find(link);
            if (StatusOf(node, request) == 200)
            {
                await RedirectAsync(context, request, node!.EncodedUri, 302);
                return;
            }
        }

        var status = StatusOf(node, request);
        if (status == 404 && IsRead(request))
        {
            missing.Count(target.Path, target.Query);
        }

        if (status != 200)
        {
            await RefusePageAsync(context, target, request, status);
            return;
        }

        await RespondAsync(context, target, request, node!, path);
    }

    /// <summary><c>/appresource/page/portlet/route</c>.</summary>
    public async Task HandleStandaloneAsync(HttpContext context, RequestTarget target, string path)
    {
        var request = await ReadAsync(context, target);
        var (pageId, portletPath) = RequestTarget.Split(path);
        var page = request.Site.Find(pageId);
        var status = StatusOf(page, request);
        if (status != 200)
        {
            await RefuseAsync(context, status);
            return;
        }

        await responder.RespondAloneAsync(context, request, page!, page!.Published!, portletPath);
    }

    /// <summary>Editors also get the files of pages that are not online, which their drafts show.</summary>
    private static int StatusOf(SiteNode? node, AppRequest request)
    {
        if (node is null || node.Type == NodeType.Folder)
        {
            return 404;
        }

        if (request.Site.ContentFor(node, request.Caller, drafts: node.IsFile) is not null)
        {
            return 200;
        }

        if (!request.Site.IsOnline(node))
        {
            return 404;
        }

        return request.Caller is null ? 401 : 403;
    }

    private static bool IsFormerAddress(string path, SiteNode node, SiteTree site) =>
        site.FindByUri(path.Length > 1 ? path.TrimEnd('/') : path)?.Id != node.Id && path != $"/{node.Id}.html";

    private static bool IsRead(AppRequest request) => request.Method is "GET" or "HEAD";

    // After 301 a browser would send a GET in place of the post.
    private static int PermanentStatusFor(AppRequest request) => IsRead(request) ? 301 : 308;

    private static Task RefuseAsync(HttpContext context, int status) =>
        status switch
        {
            401 => Challenges.WriteAsync(context, "Sign in to use this page."),
            403 => Problems.WriteAsync(context, 403, "You do not have access to this page."),
            _ => Problems.WriteAsync(context, 404, "There is no such published page."),
        };

    // Sent as pages are, so that browsers ask again: an address that has moved may come back.
    private static Task RedirectAsync(HttpContext context, AppRequest request, string url, int status)
    {
        var response = new AppResponse();
        response.Redirect(url, status);
        return PageResponder.SendAsync(context, request, response);
    }

    private static Task RespondWithFeedAsync(HttpContext context, AppRequest request, SiteNode archive, string path) =>
        path.Equals(archive.Uri + ArchiveFeed.Suffix, StringComparison.OrdinalIgnoreCase)
            ? FeedResponder.SendAsync(context, request, archive)
            : RedirectAsync(context, request, ArchiveFeed.UriOf(archive), 301);

    private async Task FollowAsync(HttpContext context, RequestTarget target, Destination destination)
    {
        // A node's address tells its name, so only those who may see it are sent on.
        var request = await ReadAsync(context, target with { Query = "" });
        var status = destination is { Url: not null, Node: null } ? 200 : StatusOf(destination.Node, request);
        if (status != 200)
        {
            await RefusePageAsync(context, target, request, status);
            return;
        }

        await RedirectAsync(context, request, destination.Url!, PermanentStatusFor(request));
    }

    private async Task RefusePageAsync(HttpContext context, RequestTarget target, AppRequest request, int status)
    {
        if (request.IsXhr)
        {
            await RefuseAsync(context, status);
            return;
        }

        var signIn = new AccountForm(AccountFormKind.SignIn) { OffersPasskey = passkeyDomains.WorkAt(context) };
        var page =
            status == 401
                ? await hostPages.FormAsync(status, request, UrlEncoding.AppendQuery(target.Path, target.Query), signIn)
                : await hostPages.NoticeAsync(status, request);
        await PageResponder.SendAsync(context, request, page);
    }

    private Task RespondAsync(HttpContext context, RequestTarget target, AppRequest request, SiteNode node, string path)
    {
        if (node.IsFile)
        {
            var isPublic = StatusOf(node, request with { Caller = null }) == 200;
            return files.SendAsync(context, node, isPublic);
        }

        if (node.Type == NodeType.Link)
        {
            return RedirectAsync(context, request, node.Published!.LinkTarget!, 302);
        }

        if (IsFormerAddress(path, node, request.Site))
        {
            var presentUrl = UrlEncoding.AppendQuery(node.EncodedUri, target.Query);
            return RedirectAsync(context, request, presentUrl, PermanentStatusFor(request));
        }

        return responder.RespondAsync(context, request, node, node.Published!);
    }

    private async Task<AppRequest> ReadAsync(HttpContext context, RequestTarget target) =>
        requests.Create(context, target, await callers.IdentifyAsync(context), "", "/");
}
