using Platform.Admin;
using Platform.Content.Site;
using Platform.Content.Translations;

namespace Platform.Host.Api;

/// <summary>A page's translations. The link itself is the content member <c>translationOf</c>.</summary>
internal static class TranslationEndpoints
{
    public static void Map(RouteGroupBuilder group)
    {
        // Not {id}, which SectionFilter keeps to the caller's sections: a translator need only read the original.
        group
            .MapPost("/{page}/translate", TranslateAsync)
            .WithSummary("Make a linked draft in a language's tree, and the tree if there is none");

        group.MapGet("/{id}/translations", ReadAsync).WithSummary("List the page's original and its translations");

        group
            .MapPost("/{id}/up-to-date", async (string id, TranslationService translations, NodeViews views) =>
                views.Of(await translations.MarkUpToDateAsync(id))
            )
            .WithSummary("Mark a translation as up to date with its published original");
    }

    private static async Task<NodeView> TranslateAsync(
        string page,
        NewTranslation body,
        TranslationService translations,
        NodeViews views
    ) => views.Of(await translations.TranslateAsync(page, body.Language));

    private static async Task<TranslationsView> ReadAsync(
        string id,
        HttpContext context,
        SiteStore site,
        TranslationService translations
    )
    {
        var tree = site.Tree;
        var page = tree.Get(id);
        var version = await translations.TranslatedVersionAsync(page, context.Editor());
        return new([.. tree.SetOf(page, context.Editor()).Select(each => ViewOf(each, tree))], version?.Id);
    }

    private static TranslationView ViewOf(Translation translation, SiteTree tree) =>
        new(
            translation.Page.Id,
            translation.Language,
            translation.Content.Name,
            translation.Page.EncodedUri,
            translation.IsOriginal,
            tree.IsOnline(translation.Page),
            TranslationBasis.IsOutdated(tree, translation.Page)
        );

    internal sealed record NewTranslation(string? Language = null);

    /// <param name="TranslatedVersion">The one in the original's history that this page was translated from.</param>
    internal sealed record TranslationsView(TranslationView[] Pages, long? TranslatedVersion);

    internal sealed record TranslationView(
        string Id,
        string Language,
        string Name,
        string Uri,
        bool Original,
        bool Online,
        bool OriginalChanged
    );
}
