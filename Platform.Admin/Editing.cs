using Platform.Content.Rights;
using Platform.Content.Site;
using Platform.Content.Users;

namespace Platform.Admin;

/// <summary>What the user behind a request to the admin UI or the management API may edit.</summary>
public static class Editing
{
    /// <summary>Null if nobody is signed in.</summary>
    public static Content.Users.Account? Editor(this HttpContext context) =>
        context.User.Identity?.IsAuthenticated == true
            ? context.RequestServices.GetRequiredService<UserDirectory>().FindById(context.User.UserId())
            : null;

    /// <summary>What they may know of the site as it is now.</summary>
    public static EditorView ViewOfSite(this HttpContext context) => new(TreeOf(context), context.Editor());

    public static bool EditsAnywhere(this HttpContext context) => TreeOf(context).EditsAnywhere(context.Editor());

    public static bool EditsWholeSite(this HttpContext context) => context.Editor()?.Role >= Role.Editor;

    public static bool PublishesAnywhere(this HttpContext context)
    {
        var (tree, editor) = (TreeOf(context), context.Editor());
        return context.EditsWholeSite()
            || tree.NamingEditors.Any(node => tree.MayPublish(editor, node) && !tree.IsInTrash(node));
    }

    public static bool MayPublish(this HttpContext context, SiteNode node) =>
        TreeOf(context).MayPublish(context.Editor(), node);

    public static bool MayEdit(this HttpContext context, SiteNode node) =>
        TreeOf(context).MayEdit(context.Editor(), node);

    private static SiteTree TreeOf(HttpContext context) => context.RequestServices.GetRequiredService<SiteStore>().Tree;
}
