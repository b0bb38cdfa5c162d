using Platform.Content.Rights;
using Platform.Content.Site;
using Platform.Content.Users;

namespace Platform.Content.Forms;

/// <summary>The one place that decides who may see, export and delete a form's answers.</summary>
internal static class FormAccess
{
    /// <summary>The pages whose forms are this person's: those that they publish.
    /// An inherited form belongs to the page that sets it.</summary>
    public static Func<SiteNode, bool> PagesOf(Account account, SiteTree tree) =>
        page => page.IsPage && tree.MayPublish(account, page);
}
