using System.Text.Json.Serialization;
using Platform.Admin.Redirects;
using Platform.Admin.Uploads;
using Platform.Content;
using Platform.Content.Redirects;
using Platform.Content.Site;

namespace Platform.Host.Api;

internal static class RedirectEndpoints
{
    private const int MaxListed = 1000;

    public static void Map(RouteGroupBuilder group)
    {
        group.MapGet("", List).WithSummary("List the redirects, the latest first, and then pages' former addresses");
        group.MapPost("", SaveAsync).WithSummary("Redirect an address to a node's id, a path or a URL");
        group.MapDelete("/{id}", DeleteAsync).WithSummary("Delete a redirect");
        group
            .MapPost("/import", ImportAsync)
            .WithSummary("Import a CSV file of from and to, sent as the body: all of it or nothing");
        group.MapGet("/export", Export).WithSummary("Download all redirects as CSV");
        group.MapGet("/missing", ListMissingAsync).WithSummary("List missing addresses, the most requested first");
        group.MapDelete("/missing/{id}", DismissAsync).WithSummary("Dismiss a missing address");
    }

    private static FoundRedirects List(
        HttpRequest request,
        SiteStore site,
        string? search,
        int skip = 0,
        int count = 100
    )
    {
        var list = new RedirectList(site.Tree, request.Host.Value);
        var found = list.Search(search);
        var shown = found.Skip(skip).Take(Math.Clamp(count, 1, MaxListed));
        return new(found.Count, [.. shown.Select(redirect => RedirectView.Of(redirect, list.StateOf(redirect)))]);
    }

    private static async Task<RedirectView> SaveAsync(RedirectEdit body, HttpRequest request, RedirectService redirects)
    {
        var saved = await redirects.SaveAsync(body, request.Host.Value);
        return RedirectView.Of(saved.Redirect, saved.State) with { Warning = RedirectWords.WarningOf(saved) };
    }

    private static async Task DeleteAsync(string id, RedirectService redirects) => await redirects.DeleteAsync(id);

    private static async Task<ImportView> ImportAsync(HttpContext context, RedirectService redirects)
    {
        var (_, bytes) = await RequestBodies.ReadUploadAsync(context, RedirectFile.MaxBytes, RedirectFile.TooLarge);
        var file = RedirectFile.Read(bytes, context.Request.ContentType);
        var imported = await redirects.ImportAsync(file.Rows, context.Request.Host.Value);
        return new(imported.Added, imported.Changed, imported.Unchanged, RedirectWords.WarningOf(imported, file));
    }

    private static IResult Export(SiteStore site) => RedirectExport.Of(site.Tree);

    private static async Task<IEnumerable<MissingAddress>> ListMissingAsync(
        MissingAddresses missing,
        int skip = 0,
        int count = 100
    ) => (await missing.ListAsync()).Where(each => !each.Dismissed).Skip(skip).Take(Math.Clamp(count, 1, MaxListed));

    private static async Task DismissAsync(string id, MissingAddresses missing)
    {
        if (await missing.DismissAsync([id]) == 0)
        {
            throw new RefusedException(Refusal.NotFound, $"There is no missing address with the id '{id}'.");
        }
    }

    /// <param name="Former">Whether it is an address that the node has had, and not one that an editor has added.</param>
    internal sealed record RedirectView(string Id, string From, string To, RedirectState State, bool Former)
    {
        [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
        public string? Warning { get; init; }

        public static RedirectView Of(SiteRedirect redirect, RedirectState state) =>
            new(redirect.Id, redirect.From, redirect.To, state, Former: redirect.Saved is null);
    }

    internal sealed record FoundRedirects(int Total, List<RedirectView> Redirects);

    internal sealed record ImportView(int Added, int Changed, int Unchanged, string? Warning);
}
