using Platform.Apps.Addons;
using Platform.Apps.Bindings;
using Platform.Apps.Inputs;
using Platform.Apps.Sandbox;
using Platform.Content.Files;
using Platform.Content.Images;
using Platform.Content.Users;
using Platform.Hooks.Events;

namespace Platform.Modules.SiteContent;

/// <summary>Gives modules the tree that the calling script may see.</summary>
/// <remarks>The optional services are absent under <c>platform run</c>.</remarks>
internal sealed class ContentTrees(
    UserDirectory? users = null,
    FileService? files = null,
    AddonCatalog? addons = null,
    ScaledImages? images = null
)
{
    public UserDirectory? Users => users;

    public FileService? Files => files;

    public ScaledImages Images => images ?? ScaledImages.None;

    public AddonCatalog? Addons => addons;

    /// <summary>Null unless the script is a listener to a change of the site.</summary>
    public static string? EventNodeIdOf(Invocation? script) =>
        script is { Request.HandlesEvent: true } ? script.Feature<HeardEvent>().NodeId : null;

    public ContentTree For(HostCall call) => For(call.Invocation);

    public ContentTree For(Invocation script)
    {
        script.Inputs?.Note(Reads.Content, "content");
        return new(() => script.Request, this) { EventNodeId = EventNodeIdOf(script) };
    }
}
