using Jint.Native;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Platform.Apps.Bindings;
using Platform.Content;
using Platform.Content.AppData;
using Platform.Content.Audit;
using Platform.Content.Blocks;
using Platform.Content.Rights;
using Platform.Content.Site;
using Platform.Content.Users;
using Platform.Content.Writing;
using Platform.Modules.Jcr;

namespace Platform.Modules.SiteContent;

/// <summary>
/// The one way in which a script changes the site: as its current user, through the services that editors use, which
/// hold it to that user's rights.
/// </summary>
internal sealed class ContentWrites(ContentTrees trees, IServiceProvider services)
{
    public ContentTrees Trees => trees;

    public static bool IsAllowed(HostCall call) =>
        call.Invocation.Request.Site.EditsAnywhere(call.Invocation.Request.Caller?.Account);

    public static Account CheckAllowed(HostCall call) =>
        IsAllowed(call)
            ? call.Invocation.Request.Caller!.Account
            : throw call.Failure(
                "Only editors may change content. An app acts as one in privileged.doPrivilegedAction, "
                    + "if its addon has an editor as service user."
            );

    /// <summary>The argument as a node of the site. A repository or a page's content stands for that page.</summary>
    /// <param name="expected">Says in words what <paramref name="fits"/> takes.</param>
    public SiteNode Target(HostCall call, int argument, Func<SiteNode, bool> fits, string expected) =>
        trees.For(call).SiteNodeOf(call[argument]) is { } node && fits(node)
            ? node
            : throw call.Mistake($"argument {argument + 1} must be {expected}");

    /// <summary>The first argument, which must be of this type.</summary>
    public SiteNode Target(HostCall call, NodeType type) =>
        Target(call, 0, node => node.Type == type, $"a sv:{type.ToString().ToLowerInvariant()}");

    /// <summary>An argument that is to hold another node.</summary>
    public SiteNode Parent(HostCall call, int argument) =>
        Target(call, argument, node => !node.IsFile, "a page, a folder, an archive or a repository");

    /// <summary>The first argument as the node itself, not as a repository or a portlet that stands for it.</summary>
    public SiteNode Itself(HostCall call) =>
        FindItself(call) ?? throw call.Mistake("argument 1 must be a page, a folder or a file");

    public SiteNode? FindItself(HostCall call)
    {
        var node = trees.For(call).SiteNodeOf(call[0]);
        return node?.Id == (NodeObject.DataOf(call[0])?.Id ?? call.OptionalText(0)) ? node : null;
    }

    /// <returns>The node as it is now, with its draft.</returns>
    public JsValue Edit(HostCall call, SiteNode node, PageEdit edit) =>
        Change<DraftService>(call, drafts => drafts.EditAsync(node.Id, edit, revision: null));

    /// <summary>Checks and sanitises new blocks.</summary>
    public IReadOnlyList<Block> Read(HostCall call, Func<IReadOnlyList<BlockData>> blocks) =>
        Refusing(call, () => services.GetRequiredService<PageWriteService>().Read(blocks()));

    /// <summary>Below the first argument.</summary>
    public JsValue Create(HostCall call, NodeType type, PageWrite write)
    {
        var parent = Parent(call, 0);
        CheckRoom(call, CreatedContent.OfNode(0, Refusing(call, () => write.AreasFrom(PageAreas.None))));
        return Change<PageWriteService>(call, pages => pages.CreateAsync(type, parent.Id, write));
    }

    /// <returns>The page as it is now, with its draft. The layouts and portlets that the script holds follow.</returns>
    public NodeData? Write(HostCall call, SiteNode page, PageWrite write)
    {
        var before = page.Draft.Areas;
        var growth =
            CreatedContent.SizeOf(Refusing(call, () => write.AreasFrom(before))) - CreatedContent.SizeOf(before);
        CheckRoom(call, new CreatedContent(0, growth));
        var changed = NodeObject.DataOf(Change<PageWriteService>(call, pages => pages.ChangeAsync(page.Id, write)));
        NodeObject.RefreshKnown(ContentNodes.Of(changed));
        return changed;
    }

    /// <summary>Holds the addon to its quotas while it answers an anonymous visitor.</summary>
    public void CheckRoom(HostCall call, CreatedContent growth)
    {
        if (call.Invocation.Request.Writes is not { IsAnonymous: true } || !IsAllowed(call))
        {
            return;
        }

        var addon = call.Invocation.Addon.Name;
        var quotas = services.GetRequiredService<IOptions<QuotaOptions>>().Value;
        var used = CreatedContent.By(addon, services.GetRequiredService<SiteStore>().Tree.Nodes);
        try
        {
            quotas.For(addon, QuotaKind.File).Check(used.FileBytes + growth.FileBytes, growth.FileBytes);
            quotas.For(addon, QuotaKind.Page).Check(used.PageBytes + growth.PageBytes, growth.PageBytes);
        }
        catch (QuotaExceededException exceeded)
        {
            throw call.Failure(call.Report(exceeded));
        }
    }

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
        var invocation = call.Invocation;
        var account = CheckAllowed(call);
        call.AdmitWrite();
        try
        {
            return invocation.Block(async _ =>
            {
                AuditTrail.Actor = new(account.Name + CreatedContent.MarkOf(invocation.Addon.Name), account.Id);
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

    private static T Refusing<T>(HostCall call, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (RefusedException refused)
        {
            throw call.Failure(refused.Message);
        }
    }
}
