using System.Security.Cryptography;
using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Inputs;
using Platform.Apps.Nodes;
using Platform.Modules.Nodes;

namespace Platform.Modules.PublicApi.People;

internal static class PortletContextUtilModule
{
    public static HostShape Declare(ContentTrees trees) => new HostShape("PortletContextUtil")
        .With(Versions)
        .Method("getCurrentPage", call => NodeObject.Create(trees.For(call).Of(trees.For(call).CurrentPage)))
        .Method("getCurrentPortlet", call => NodeObject.Create(trees.For(call).Find(call.Invocation.Request.Placement?.Portlet.Id)))
        .Method("getCurrentLocale", call => JavaLocale.Create(call.Invocation.Request.Language))
        .Method("getCurrentUser", call => NodeObject.Create(UserNodes.Current(trees.For(call))))
        .Method("getCurrentUserIdentity", call => NodeObject.Create(UserNodes.IdentityOf(call.Invocation.Request.Caller?.Account)))
        .Method("getPortletNamespace", call => call.OptionalText(0) + call.Invocation.Request.Placement?.Portlet.Id.Replace('.', '_'))
        .Method("getNonce", call => call.Invocation.Feature<Nonce>().Text)

        // An app here never runs inside one of these.
        .Each(["ModuleElement", "Dashboard", "DecoratedNode"], (shape, what) => shape.Method($"getCurrent{what}", _ => JsValue.Null))
        .Reading(Reads.Fixed, "getCurrentLocale", "getPortletNamespace", "getCurrentVersion", "OFFLINE_VERSION", "ONLINE_VERSION", "getCurrentModuleElement", "getCurrentDashboard", "getCurrentDecoratedNode")
        .Reading(Reads.Content, "getCurrentPage", "getCurrentPortlet");

    public static HostShape DeclareVersionUtil() => new HostShape("VersionUtil", Reads.Fixed).With(Versions);

    public static HostShape DeclareClientUtil() => new HostShape("ClientUtil").Method("getClientAddress", call => Js.TextOrNull(call.Invocation.Request.ClientAddress?.ToString()));

    private static HostShape Versions(HostShape shape) => shape
        .Value("OFFLINE_VERSION", _ => 0)
        .Value("ONLINE_VERSION", _ => 1)
        .Method("getCurrentVersion", call => call.Invocation.Request.SeesDrafts ? 0 : 1);

    private sealed class Nonce
    {
        public string Text { get; } = RandomNumberGenerator.GetHexString(32, lowercase: true);
    }
}
