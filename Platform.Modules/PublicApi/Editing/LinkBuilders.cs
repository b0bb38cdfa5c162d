using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Nodes;
using Platform.Apps.Sandbox;
using Platform.Content.Addons;

namespace Platform.Modules.PublicApi.Editing;

/// <summary>What the link builders build: lines of which each is a node's id, an address or a text.</summary>
internal sealed record LinkLines(string[] Lines);

/// <summary>A link here is only its target, so a name, a description and a new window are not kept.</summary>
internal static class LinkBuilders
{
    public static Func<Invocation, JsValue> Link(string name) => new Builder<LinkLines>(name, new([]))
        .Setter("setInternalTarget", (_, call) => new([IdIn(call)]))
        .Setter("setExternalTarget", (_, call) => new([call.Text(0, "a URL")]))
        .Setter("setMailTarget", (_, call) => new([Prefixed(call, "mailto:")]))
        .Setter("setPhoneTarget", (_, call) => new([Prefixed(call, "tel:")]))
        .Setter("setName", Ignore).Setter("setDescription", Ignore).Setter("setOpenInNewWindow", Ignore)
        .Building(link => link.Lines is [] ? "a target" : null).Create;

    public static Func<Invocation, JsValue> Related() => new Builder<LinkLines>("RelatedValue", new([]))
        .Setter("addLinkValue", (related, call) => new([.. related.Lines, .. HostShape.StateOf<LinkLines>(call[0])?.Lines ?? throw call.Mistake("it takes a link value")]))
        .Setter("addUser", (related, call) => new([.. related.Lines, IdIn(call)]))
        .Setter("addText", (related, call) => new([.. related.Lines, call.Text(0, "a text").ReplaceLineEndings(" ")]))
        .Setter("clearValues", (_, _) => new([]))
        .Building().Create;

    private static string IdIn(HostCall call) => NodeObject.DataOf(call[0])?.Id ?? throw call.Mistake("it takes a node");

    private static string Prefixed(HostCall call, string scheme) => scheme + call.Text(0, "a target").Replace(scheme, "", StringComparison.Ordinal).Replace(" ", "", StringComparison.Ordinal);

    private static LinkLines Ignore(LinkLines link, HostCall call)
    {
        call.Invocation.Log.Write(AppLogLevel.Debug, $"A link keeps only its target, so {Inspector.Show(call[0])} is left out.");
        return link;
    }
}
