using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Platform.Admin.Wording;
using Platform.Content.Rights;
using Platform.Content.Site;

namespace Platform.Admin.Pages;

/// <summary>A screen about the node that the route names.</summary>
internal abstract class NodePage : AdminPage
{
    public SiteTree Tree => HttpContext.RequestServices.GetRequiredService<SiteStore>().Tree;

    public EditorView View => HttpContext.ViewOfSite();

    public string Id => (string)RouteData.Values["id"]!;

    /// <summary>As it is now, so also after a change.</summary>
    public SiteNode Node => Tree.Get(Id);

    public override void OnPageHandlerExecuting(PageHandlerExecutingContext context)
    {
        if (Tree.Find(Id) is not { } node)
        {
            context.Result = new NotFoundResult();
        }
        else if (!HttpContext.MayEdit(node))
        {
            context.Result = new ForbidResult();
        }
        else if (Tree.IsInTrash(node) && Request.Method == "GET")
        {
            context.Result = LocalRedirect("/admin/trashcan");
        }
    }
}

internal static class NodeLabels
{
    public static string AdminUrl(this SiteNode node) => $"/admin/pages/{node.Id}";

    /// <summary>Null for a node that has no draft.</summary>
    public static (string Text, string Style)? StatusIn(this SiteNode node, SiteTree tree) =>
        node switch
        {
            { HasDraft: false } => null,
            { Review.SentBack: not null } => (Words.Of("Picker.SentBack"), "error"),
            { Review: not null } => (Words.Of("Picker.InReview"), "warn"),
            { PublishLater: not null } => (Words.Of("Picker.Scheduled"), "warn"),
            { Published: null } => (Words.Of("Picker.Draft"), ""),
            _ when !tree.IsOnline(node) => (Words.Of("Picker.Waiting"), "warn"),
            _ when node.Draft.SameAs(node.Published) => (Words.Of("Editor.StatusPublished"), "live"),
            _ => (Words.Of("Editor.StatusChanged"), "warn"),
        };
}
