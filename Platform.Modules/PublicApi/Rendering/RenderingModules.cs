using Microsoft.Extensions.DependencyInjection;
using Platform.Apps.Modules;
using Platform.Content.Images;
using Platform.Modules.SiteContent;

namespace Platform.Modules.PublicApi.Rendering;

/// <summary>The modules that turn content into markup.</summary>
internal static class RenderingModules
{
    public static void AddTo(ModuleRegistry registry, ContentTrees trees, IServiceProvider services)
    {
        var scalers = new ImageScalers(services.GetService<ScaledImages>());
        var images = new ImageRendererModule(scalers);
        var contents = new PageContents(trees);
        registry
            .Add("ContentRendererBuilder", () => ContentRendererBuilderModule.Declare(contents), NewBuilder)
            .AddEnum("DimensionMode", ImageRendererModule.Modes)
            .AddEnum("DocType", "NO_DOCTYPE", "HTML4_TRANSITIONAL", "XHTML1_TRANSITIONAL", "XHTML1_STRICT", "HTML5")
            .Add("DocTypeUtil", DocTypeUtilModule.Declare)
            .Add("FileIconRenderer", FileIconRendererModule.Declare, () => new FileIconRendererModule.State())
            .Add("IconUtil", IconUtilModule.Declare)
            .Add("ImageLinkRenderer", () => ImageLinkRendererModule.Declare(images), () => new LinkedImage())
            .Add("ImageRenderer", images.Declare, () => new ImageState())
            .Add(
                "IndexableContentExtractorBuilder",
                () => IndexableContentExtractorBuilderModule.Declare(contents),
                NewBuilder
            )
            .AddEnum("IndexableUser", IndexableContentExtractorBuilderModule.Users)
            .Add("IndexingUtil", IndexingUtilModule.Declare)
            .Add("LinkRenderer", LinkRendererModule.Declare, () => new LinkState())
            .Add("OutputUtil", () => OutputUtilModule.Declare(contents))
            .Add("RendererBuilderFactory", RendererBuilderFactoryModule.Declare)
            .AddEnum("RendererContext", PartRenderer.Contexts)
            .AddEnum("SourceSetMode", ImageRendererModule.Modes)
            .Add("TextModuleRendererBuilder", () => TextModuleRendererBuilderModule.Declare(contents), NewBuilder)
            .Add("Utils", () => UtilsModule.Declare(scalers));
    }

    private static PageViewBuilder NewBuilder() => new();
}
