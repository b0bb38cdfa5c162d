using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using Microsoft.Extensions.DependencyInjection;
using Platform.Admin.Frames;
using Platform.Content.Users;
using Platform.Host.SignIn;

namespace Platform.Tests.BuiltIn;

/// <summary>Short ways to place built-in addons, and to read what they show.</summary>
internal static class BlockSite
{
    public static (Addon, object?) Block(this TestSite site, string name, object? settings = null) =>
        (new Addon(site, $"platform-{name}"), settings);

    public static Task<Page> PageWith(this TestSite site, string name, object? settings = null) =>
        site.Publish(new { name = TestSite.Unique("page") }, site.Block(name, settings));

    /// <summary>The page's first portlet, as a stranger or some client gets it.</summary>
    public static async Task<IElement> Shown(this TestSite site, Page page, string query = "", Client? client = null) =>
        (await (client ?? site.NewClient()).Document(page.Uri + query)).QuerySelector(page.Selector())!;

    /// <summary>The page's first portlet, in an editor's preview.</summary>
    public static async Task<IElement> Previewed(this TestSite site, Page page)
    {
        var admin = site.Host.Services.GetRequiredService<UserDirectory>().Get("admin");
        var tickets = site.Host.Services.GetRequiredService<FrameTickets>();
        var url = tickets.UrlFor(SignInCookie.PrincipalOf(admin), new FrameSubject(page.Id));
        return (await site.NewClient().Document(url)).QuerySelector(page.Selector())!;
    }

    public static async Task Restrict(this TestSite site, string id, params string[] readers) =>
        (await site.Admin.Put($"/api/v1/pages/{id}/access", new { readers })).Expect(200);

    public static async Task<IDocument> Document(this Client client, string url) =>
        await new HtmlParser().ParseDocumentAsync((await client.Get(url)).Expect(200).Text);

    public static string[] Texts(this IParentNode node, string selector) =>
        [.. node.QuerySelectorAll(selector).Select(element => element.TextContent)];

    public static string[] Links(this IParentNode node, string selector = "a") =>
        [.. node.QuerySelectorAll(selector).Select(element => element.GetAttribute("href")!)];
}
