using Platform.Apps.Bindings;
using Platform.Apps.Http;
using Platform.Apps.Inputs;
using Platform.Modules.Java;
using Platform.Modules.Jcr;

namespace Platform.Modules.PublicApi.Rendering;

internal sealed class ImageRendererModule(ImageScalers scalers)
{
    public static readonly string[] Modes = ["AUTO", "ON", "OFF"];

    private static readonly int[] SourceSetWidths = [160, 320, 480, 640, 960, 1280, 1920];

    public HostShape Declare() =>
        new HostShape("ImageRenderer", Reads.Content)
            .Command("update", Update)
            .Command("setImage", call => Self(call).Image = ImageIn(call))
            .Method("isImageLoaded", call => Self(call).Image is not null)
            .Command("setHoverImage", call => Self(call).Hover = ImageIn(call))
            .Command("clearHoverImage", call => Self(call).Hover = null)
            .Method("isHoverImageLoaded", call => Self(call).Hover is not null)
            .Command("setImageScaler", call => Self(call).Box = BoxIn(call))
            .Command("clearImageScaler", call => Self(call).Box = null)
            .Method("isImageScalerLoaded", call => Self(call).Box is not null)
            .WithSwitch<ImageState>("UseImageScaler", (state, on) => state.IsScaled = on)
            .WithText<ImageState>("Description", (state, text) => state.Description = text)
            .WithSwitch<ImageState>("UseAutoDescription", (state, on) => state.HasAutoDescription = on)
            .WithSwitch<ImageState>("UseTitleRendering", (state, on) => state.HasTitle = on)
            .WithSwitch<ImageState>("UseLazyLoad", (state, on) => state.IsLazy = on)
            .Command("setLazyLoad", call => Self(call).IsLazy = call[0].IsTruthy())
            .With(shape => AddMode(shape, "SourceSetMode", (state, mode) => state.SourceSetMode = mode))
            .With(shape => AddMode(shape, "DimensionMode", (state, mode) => state.DimensionMode = mode))
            .Command("addCssClass", AddClass)
            .Command("clearCssClasses", call => Self(call).Classes.Clear())
            .WithElementMembers()
            .Method("render", call => Render(call.Invocation.Request, Self(call)));

    public string Render(AppRequest request, ImageState state)
    {
        if (Sized(request, state, state.Image) is not { } image)
        {
            return "";
        }

        var tag = new StartTag("img", state.Encodes)
            .Add("src", UriOf(image))
            .Add("alt", DescriptionOf(state, state.HasAutoDescription))
            .Add("title", state.HasTitle ? DescriptionOf(state, state.HasAutoDescription || state.HasAutoTitle) : null)
            .Add("class", string.Join(' ', state.Classes.Prepend(ImageState.BaseClass).Distinct()))
            .AddUnlessEmpty("style", StyleOf(state, image));
        if (state.DimensionMode != "OFF" && image["width"] is not null)
        {
            tag.Add("width", $"{image["width"]}").Add("height", $"{image["height"]}");
        }

        // A browser prefers srcset to src, which would keep the hover image away.
        if (Sized(request, state, state.Hover) is { } hover)
        {
            tag.Add("onmouseover", $"this.src='{UriOf(hover)}'").Add("onmouseout", $"this.src='{UriOf(image)}'");
        }
        else if (state.SourceSetMode != "OFF")
        {
            AddSourceSet(tag, request, image);
        }

        return tag.Add("loading", state.IsLazy ? "lazy" : null).AddAll(state.Attributes).ToString();
    }

    private static ImageState Self(HostCall call) => HostShape.Self<ImageState>(call);

    private static HostShape AddMode(HostShape shape, string name, Action<ImageState, string> set) =>
        shape
            .Command($"set{name}", call => set(Self(call), call.Constant(0, Modes)))
            .Command($"force{name}", call => set(Self(call), "ON"))
            .Command($"clear{name}", call => set(Self(call), "OFF"))
            .Command($"reset{name}", call => set(Self(call), "AUTO"));

    private static void Update(HostCall call)
    {
        Self(call).Image = ImageIn(call);
        Self(call).Description = call.OptionalText(1);
    }

    private static void AddClass(HostCall call)
    {
        if (call.OptionalText(0)?.Trim() is { Length: > 0 } name)
        {
            Self(call).Classes.Add(name);
        }
    }

    private static NodeData? ImageIn(HostCall call) =>
        NodeObject.DataOf(call[0]) is { Type: "sv:image" } image ? image : null;

    private static ImageBox? BoxIn(HostCall call)
    {
        if (call[0].IsNullish())
        {
            return null;
        }

        return HostShape.StateOf<ImageBox>(call[0]) ?? throw call.Mistake("it takes what Utils.getImageScaler gives");
    }

    // Percent-encoded, so it holds no quote.
    private static string UriOf(NodeData image) => (string)image.Properties["URI"];

    private static string DescriptionOf(ImageState state, bool orItsOwn) =>
        state.Description ?? (orItsOwn ? state.Image!["alt"] as string : null) ?? "";

    private static string? StyleOf(ImageState state, NodeData image)
    {
        if (state.DimensionMode != "ON" || image["width"] is null)
        {
            return state.Style;
        }

        // The width lets it shrink with its container, which a max-width in pixels alone would prevent.
        return $"width:100%;height:auto;max-width:{image["width"]}px;max-height:{image["height"]}px;{state.Style}";
    }

    private NodeData? Sized(AppRequest request, ImageState state, NodeData? image) =>
        state is { IsScaled: true, Box: { } box } ? scalers.Scale(request, image, box) ?? image : image;

    private void AddSourceSet(StartTag tag, AppRequest request, NodeData image)
    {
        var width = image["width"] as int?;
        List<string> smaller = [];
        foreach (var step in SourceSetWidths.Where(step => step < width))
        {
            if (scalers.WebpOf(request, image, step) is { } copy)
            {
                smaller.Add($"{copy} {step}w");
            }
        }

        if (smaller.Count > 0)
        {
            tag.Add("srcset", string.Join(", ", smaller.Append($"{UriOf(image)} {width}w")));
            tag.Add("sizes", $"(max-width: {width}px) 100vw, {width}px");
        }
    }
}
