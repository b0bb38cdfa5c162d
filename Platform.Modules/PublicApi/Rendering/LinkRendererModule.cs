using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Inputs;
using Platform.Apps.Nodes;
using Platform.Apps.Text;
using Platform.Content.Site;
using Platform.Modules.PublicApi.Reading;

namespace Platform.Modules.PublicApi.Rendering;

/// <summary>A site here has no icons for links, so the switches for them change nothing.</summary>
internal static class LinkRendererModule
{
    private static readonly string[] Optional = ["Style", "Onclick", "Id", "AccessKey", "Rel", "Lang", "HrefLang"];

    public static HostShape Declare() => new HostShape("LinkRenderer", Reads.Content)
        .Each([.. Optional, "FontClass", "Text", "Title"], RendererState.AddText)
        .Each(
            ["OpenNewWindow", "UseDownload", "UseEncoding", "UseAutoTitle", "UseParameterEncoding", "UseLinkDecorationSettings", "UseResourceDecorationSettings", "UseCrossSiteTargetChecking"],
            RendererState.AddSwitch)
        .With(RendererState.AddExtras)
        .Command("update", Update)
        .Command("updateClean", call =>
        {
            ClearOptional(call);
            Update(call);
        })
        .Command("clearAllOptional", ClearOptional)
        .Command("removeTitle", call => RendererState.Of(call)["Title"] = null)
        .Command("setTarget", call => Aim(RendererState.Of(call), NodeObject.DataOf(call[0])))
        .Command("setStringTarget", call => (RendererState.Of(call).Node, RendererState.Of(call)["href"]) = (null, call.OptionalText(0)))
        .Command("setFont", call => RendererState.Of(call)["FontClass"] = PropertyValues.Raw(NodeObject.DataOf(call[0]), "selectorText") as string)
        .Command("addTargetParameter", call => RendererState.Of(call).Parameters.Add((call.Text(0, "a name"), call.OptionalText(1) ?? "")))
        .Command("clearTargetParameters", call => RendererState.Of(call).Parameters.Clear())
        .Each(["isRenderableTarget", "isValidTarget"], (shape, method) => shape.Method(method, call => AddressOf(NodeObject.DataOf(call[0])) is not null))
        .Method("render", call => Render(RendererState.Of(call), null));

    public static HostShape DeclareImageLinks(ImageRendererModule images) => new HostShape("ImageLinkRenderer", Reads.Content)
        .Method("getLinkRenderer", call => Part(call, "LinkRenderer"))
        .Method("getImageRenderer", call => Part(call, "ImageRenderer"))
        .Method("render", call => images.Render(call.Invocation.Request, HostShape.StateOf<RendererState>(Part(call, "ImageRenderer"))!) is [_, ..] image
            ? Render(HostShape.StateOf<RendererState>(Part(call, "LinkRenderer"))!, image)
            : "");

    public static string RenderTo(RendererState state, NodeData target)
    {
        Aim(state, target);
        (state["Text"], state["Title"]) = (null, null);
        return Render(state, null);
    }

    private static JsValue Part(HostCall call, string module)
    {
        var parts = HostShape.Self<Dictionary<string, JsValue>>(call);
        if (!parts.TryGetValue(module, out var part))
        {
            // A linked image needs a text.
            HostShape.StateOf<RendererState>(parts[module] = part = call.Invocation.Modules.Require(module))!.Turn("UseAutoDescription", true);
        }

        return part;
    }

    private static string? AddressOf(NodeData? node) => node?.Type is "sv:folder" or "sv:archive" ? null : PropertyValues.Raw(node, "URI") as string;

    private static void Aim(RendererState state, NodeData? target) => (state.Node, state["href"]) = (target, AddressOf(target));

    /// <summary><c>(target, text?)</c> or <c>(target, fontClass, text, title?)</c>.</summary>
    private static void Update(HostCall call)
    {
        var (state, hasClass) = (RendererState.Of(call), call.Arguments.Length > 2);
        Aim(state, NodeObject.DataOf(call[0]));
        (state["FontClass"], state["Text"], state["Title"]) = (hasClass ? call.OptionalText(1) : state["FontClass"], call.OptionalText(hasClass ? 2 : 1), call.OptionalText(3));
    }

    private static void ClearOptional(HostCall call)
    {
        var state = RendererState.Of(call);
        Array.ForEach(Optional, name => state[name] = null);
        state.Parameters.Clear();
        state.Extras.Clear();
    }

    /// <param name="html">What stands in place of the text.</param>
    private static string Render(RendererState state, string? html)
    {
        // The address may be a visitor's own, and other schemes could run script.
        if (state["href"]?.Trim() is not [_, ..] address || (address.Split('/', '?', '#')[0].Contains(':') && !PageEdit.IsLinkUrl(address)))
        {
            return "";
        }

        Func<string, string> encode = state.Is("UseParameterEncoding", byDefault: true) ? Uri.EscapeDataString : text => text;
        var (text, newWindow) = (state["Text"] ?? state.Node?.Properties["displayName"] as string ?? address, state.Is("OpenNewWindow", byDefault: false));
        return state.StartTag(
            "a",
            ("href", UrlEncoding.AppendQuery(address, string.Join('&', state.Parameters.Select(parameter => $"{encode(parameter.Name)}={encode(parameter.Value)}")))),
            ("class", state["FontClass"]),
            ("title", state["Title"] ?? (state.Is("UseAutoTitle", byDefault: false) ? text : null)),
            ("style", state["Style"]),
            ("id", state["Id"]),
            ("lang", state["Lang"]),
            ("hreflang", state["HrefLang"]),
            ("accesskey", state["AccessKey"]),
            ("onclick", state["Onclick"]),
            ("target", newWindow ? "_blank" : null),
            ("rel", state["Rel"] ?? (newWindow ? "noopener" : null)),
            ("download", state.Is("UseDownload", byDefault: false) ? "" : null)) + (html ?? state.Encoded(text)) + "</a>";
    }
}
