using Platform.Content.References;
using Platform.Content.Site;

namespace Platform.Host.Api;

/// <summary>What refers to what.</summary>
internal static class LinkEndpoints
{
    public static void MapPages(RouteGroupBuilder group)
    {
        group
            .MapGet("/references", (string id, SiteStore site, SiteReferences references) =>
                references.To(site.Tree.Get(id)).Select(ReferrerView.Of)
            )
            .WithSummary("List the pages that link to this page or file, or show it");
    }

    internal sealed record ReferrerView(
        string Id,
        string Name,
        string Uri,
        IEnumerable<Versions> In,
        IEnumerable<ReferenceKind> As
    )
    {
        public static ReferrerView Of(Referrer referrer) =>
            new(referrer.Node.Id, referrer.Node.Draft.Name, referrer.Node.Uri, referrer.In.Each(), referrer.Kinds);
    }
}
