using Jint.Native;
using Microsoft.Extensions.DependencyInjection;
using Platform.Apps.Bindings;
using Platform.Apps.Nodes;
using Platform.Content;
using Platform.Content.Audit;
using Platform.Content.Site;
using Platform.Content.Users;

namespace Platform.Modules.Nodes;

/// <summary>The one way in which a script changes the site: as its current user, who must be an editor, through the services that editors use.</summary>
internal sealed class ContentWrites(ContentTrees trees, IServiceProvider services)
{
    public ContentTrees Trees => trees;

    /// <summary>The argument as a node of the site.</summary>
    /// <param name="expected">Says in words what <paramref name="fits"/> takes.</param>
    public SiteNode Target(HostCall call, int argument, Func<SiteNode, bool> fits, string expected) =>
        trees.For(call).SiteNodeOf(call[argument]) is { } node && fits(node) ? node : throw call.Mistake($"argument {argument + 1} must be {expected}");

    public void Edit(HostCall call, SiteNode node, PageEdit edit) => Change<DraftService>(call, drafts => drafts.EditAsync(node.Id, edit, revision: null));

    /// <returns>The node as it is now, with its draft.</returns>
    public JsValue Change<TService>(HostCall call, Func<TService, Task<SiteNode>> change)
        where TService : notnull
    {
        var tree = trees.For(call).InVersion(offline: true);
        var node = Run(call, change);
        return (tree.Of(node) ?? tree.InTrash(node)) is { } data ? NodeObject.Refresh(data) : JsValue.Null;
    }

    public TResult Run<TService, TResult>(HostCall call, Func<TService, Task<TResult>> change)
        where TService : notnull
    {
        var (invocation, account) = (call.Invocation, CheckAllowed(call));
        try
        {
            return invocation.Block(async _ =>
            {
                AuditTrail.Actor = new($"{account.Name} (through {invocation.Addon.Name})", account.Id);
                return await change(services.GetRequiredService<TService>());
            });
        }
        catch (RefusedException refused)
        {
            throw call.Failure(refused.Message);
        }
        finally
        {
            invocation.See(services.GetRequiredService<SiteStore>().Tree);
        }
    }

    public static Account CheckAllowed(HostCall call) => call.Invocation.Request.Caller is { Role: >= Role.Editor } caller
        ? caller.Account
        : throw call.Failure("Only editors may change content. An app acts as one in privileged.doPrivilegedAction, if its addon has an editor as service user.");
}
