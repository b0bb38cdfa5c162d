using Platform.Apps.Bindings;
using Platform.Apps.Http;
using Platform.Apps.Inputs;
using Platform.Apps.Nodes;

namespace Platform.Modules.PublicApi.Rendering;

internal sealed class ImageRendererModule(ImageScalers scalers)
{
    private static readonly int[] SourceSetWidths = [160, 320, 480, 640, 960, 1280, 1920];

    public HostShape Declare() => new HostShape("ImageRenderer", Reads.Content)
        .Each(["Description", "Style"], RendererState.AddText)
        .Each(["UseImageScaler", "UseAutoDescription", "UseTitleRendering", "UseAutoTitle", "UseEncoding", "UseLazyLoad"], RendererState.AddSwitch)
        .With(RendererState.AddExtras)
        .Each(["SourceSetMode", "DimensionMode"], (shape, mode) => shape
            .Command($"set{mode}", call => RendererState.Of(call)[mode] = call.OptionalText(0))
            .Each([("force", "ON"), ("clear", "OFF"), ("reset", "AUTO")], (each, way) => each.Command(way.Item1 + mode, call => RendererState.Of(call)[mode] = way.Item2)))
        .Command("setLazyLoad", call => RendererState.Of(call).Turn("UseLazyLoad", call[0].IsTruthy()))
        .Command("setImageScaler", call => RendererState.Of(call).Box = HostShape.StateOf<ImageBox>(call[0]))
        .Command("clearImageScaler", call => RendererState.Of(call).Box = null)
        .Method("isImageScalerLoaded", call => RendererState.Of(call).Box is not null)
        .Command("setHoverImage", call => RendererState.Of(call).Hover = ImageIn(call))
        .Command("clearHoverImage", call => RendererState.Of(call).Hover = null)
        .Method("isHoverImageLoaded", call => RendererState.Of(call).Hover is not null)
        .Command("setImage", call => RendererState.Of(call).Node = ImageIn(call))
        .Command("update", call => (RendererState.Of(call).Node, RendererState.Of(call)["Description"]) = (ImageIn(call), call.OptionalText(1)))
        .Method("isImageLoaded", call => RendererState.Of(call).Node is not null)
        .Command("addCssClass", call => RendererState.Of(call)["class"] = $"{RendererState.Of(call)["class"]} {call.OptionalText(0)}".Trim())
        .Command("clearCssClasses", call => RendererState.Of(call)["class"] = null)
        .Method("render", call => Render(call.Invocation.Request, RendererState.Of(call)));

    public string Render(AppRequest request, RendererState state)
    {
        if (Sized(state.Node) is not { } image)
        {
            return "";
        }

        var (uri, hover, width) = (UriOf(image), Sized(state.Hover) is { } other ? UriOf(other) : null, image.Properties.GetValueOrDefault("width") as int?);
        var description = state["Description"] ?? (state.Is("UseAutoDescription", byDefault: false) ? image.Properties.GetValueOrDefault("alt") as string : null);
        var title = description is [_, ..] ? description : state.Is("UseAutoTitle", byDefault: false) ? image.Name : null;

        // A browser prefers srcset to src, which would keep the hover image away.
        var smaller = state["SourceSetMode"] == "OFF" || hover is not null ? [] : SourceSetWidths.Where(step => step < width)
            .Select(step => (Uri: UriOf(scalers.Scale(request, image, new(step, int.MaxValue)) ?? image), Width: step)).Where(source => source.Uri.Contains('?')).ToList();
        var showsSize = state["DimensionMode"] != "OFF" && width is not null;
        return state.StartTag(
            "img",
            ("src", uri),
            ("alt", description ?? ""),
            ("title", state.Is("UseTitleRendering", byDefault: false) ? title : null),
            ("class", state["class"]),
            ("style", state["Style"]),
            ("width", showsSize ? $"{width}" : null),
            ("height", showsSize ? $"{image.Properties["height"]}" : null),
            ("srcset", smaller.Count > 0 ? string.Join(", ", smaller.Append((uri, width!.Value)).Select(source => $"{source.Item1} {source.Item2}w")) : null),
            ("sizes", smaller.Count > 0 ? $"(max-width: {width}px) 100vw, {width}px" : null),
            ("loading", state.Is("UseLazyLoad", byDefault: false) ? "lazy" : null),
            ("onmouseover", hover is null ? null : $"this.src='{hover}'"),
            ("onmouseout", hover is null ? null : $"this.src='{uri}'"));

        NodeData? Sized(NodeData? node) => (state.Box is { } box && state.Is("UseImageScaler", byDefault: true) ? scalers.Scale(request, node, box) : null) ?? node;
    }

    // Percent-encoded, so it holds no quote.
    private static string UriOf(NodeData image) => (string)image.Properties["URI"];

    private static NodeData? ImageIn(HostCall call) => NodeObject.DataOf(call[0]) is { Type: "sv:image" } image ? image : null;
}
