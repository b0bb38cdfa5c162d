using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Inputs;
using Platform.Modules.Jcr;
using Platform.Modules.SiteContent;

namespace Platform.Modules.PublicApi.Reading;

internal static class ContentNodeUtilModule
{
    public static HostShape Declare() =>
        new HostShape("ContentNodeUtil", Reads.Content)
            .Method("getRenderableParent", call => NodeObject.Create(ContentNodes.PageOf(NodeObject.DataOf(call[0]))))
            .Method("getContentParent", ContentParent);

    /// <summary>An area is within no other layout.</summary>
    private static JsValue ContentParent(HostCall call)
    {
        var parent = NodeObject.DataOf(call[0])?.Parent();
        var isLayout = parent?.Type is ContentNodes.LayoutType or ContentNodes.ReferenceLayoutType;
        return NodeObject.Create(isLayout ? parent : null);
    }
}
