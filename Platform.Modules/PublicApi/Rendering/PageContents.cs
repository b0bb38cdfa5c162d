using AngleSharp;
using AngleSharp.Html.Parser;
using AngleSharp.Xhtml;
using Platform.Apps.Bindings;
using Platform.Apps.Nodes;
using Platform.Modules.Nodes;
using Platform.Pages.Portlets;
using Platform.Search.Text;

namespace Platform.Modules.PublicApi.Rendering;

/// <summary>What another page shows, as the current user would get it.</summary>
internal static class PageContents
{
    /// <summary>Empty for the current page, which would render without end.</summary>
    /// <param name="part">A portlet. Anything else is the whole page.</param>
    public static string HtmlOf(ContentTrees trees, HostCall call, NodeData? node, NodeData? part = null)
    {
        var request = call.Invocation.Request;
        if (request.Site.Find(node?.Id) is not { IsPage: true } page || request.Site.ContentFor(page, request.Caller, request.SeesDrafts) is not { } content)
        {
            return "";
        }

        var (only, isCurrent) = (part?.Type == "sv:portlet" ? part.Id : null, page.Id == request.Placement?.Page.Id);
        var shown = content.Portlets.Where(portlet => !isCurrent && !call.Invocation.IsDeepest && (only ?? portlet.Id) == portlet.Id).Select(portlet =>
            trees.Addons?.FindById(portlet.AddonId) is { Active: not null } addon
                ? PortletOutput.MarkupOf(call.Invocation.CallApp(addon, PortletRequests.Inner(request, page, content, portlet), called => called.Respond()))
                : null);
        return string.Concat(shown.Prepend((only ?? ContentNodes.TextIdOf(page)) == ContentNodes.TextIdOf(page) ? content.Html : ""));
    }

    public static string TextOf(string html) => HtmlText.Of(html).Text;

    public static string XmlOf(string html)
    {
        using var document = new HtmlParser().ParseDocument($"<body>{html}");
        return document.Body!.ChildNodes.ToHtml(XhtmlMarkupFormatter.Instance);
    }

    public static string MarkdownOf(string html) => new ReverseMarkdown.Converter(new() { GithubFlavored = true, Tags = { Unknown = ReverseMarkdown.Config.UnknownTagsOption.Bypass } }).Convert(html).Trim();
}
