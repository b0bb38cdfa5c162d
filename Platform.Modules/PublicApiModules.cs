using Jint.Native;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Platform.Apps.Modules;
using Platform.Apps.Sandbox;
using Platform.Content.Files;
using Platform.Content.Site;
using Platform.Modules.Mail;
using Platform.Modules.Nodes;
using Platform.Modules.PublicApi;
using Platform.Modules.PublicApi.Editing;
using Platform.Modules.PublicApi.Java;
using Platform.Modules.PublicApi.People;
using Platform.Modules.PublicApi.Reading;
using Platform.Modules.PublicApi.Rendering;
using Platform.Modules.PublicApi.Text;
using Platform.Modules.Rest;

namespace Platform.Modules;

/// <summary>Sitevision's Public API over the site's content. Mail, search and outbound calls are in <see cref="BuiltInModules"/>.</summary>
internal static class PublicApiModules
{
    public static void AddTo(ModuleRegistry registry, ContentTrees trees, IServiceProvider services)
    {
        var (writes, scalers, rest) = (new ContentWrites(trees, services), new ImageScalers(services.GetService<ScaledImages>()), new RestOperations(services));
        var images = new ImageRendererModule(scalers);
        registry

            // Reading
            .Add("ColorUtil", () => SiteResourceModules.DeclareColorUtil(trees))
            .Add("CompoundAndFilterBuilder", () => NodeFilterUtilModule.DeclareBuilder("CompoundAndFilterBuilder", all: true), () => new List<Func<JsValue, bool>>())
            .Add("CompoundComparatorBuilder", NodeComparatorUtilModule.DeclareBuilder, () => new List<JsValue>())
            .Add("CompoundOrFilterBuilder", () => NodeFilterUtilModule.DeclareBuilder("CompoundOrFilterBuilder", all: false), () => new List<Func<JsValue, bool>>())
            .Add("ContentNodeUtil", NodeTreeUtilModule.DeclareContentNodeUtil)
            .Add("FontUtil", () => SiteResourceModules.DeclareFontUtil(trees))
            .Add("NodeComparatorUtil", NodeComparatorUtilModule.Declare)
            .Add("NodeFactoryUtil", () => Factories.Declare("NodeFactoryUtil", "TemporaryFileNodeBuilder", "TemporaryNodeBuilder"))
            .Add("NodeFilterUtil", NodeFilterUtilModule.Declare)
            .Add("NodeIteratorUtil", () => NodeIteratorUtilModule.Declare(trees))
            .Add("NodeResolverUtil", NodeResolverUtilModule.Declare)
            .Add("NodeTreeUtil", NodeTreeUtilModule.Declare)
            .Add("NodeTypeUtil", NodeTypeUtilModule.Declare)
            .Add("OfflineVersionPropertyUtil", () => PropertyUtilModule.Declare("OfflineVersionPropertyUtil", trees, offline: true))
            .Add("OnlineVersionPropertyUtil", () => PropertyUtilModule.Declare("OnlineVersionPropertyUtil", trees, offline: false))
            .Add("Properties", () => PropertiesModule.Declare(trees))
            .Add("PropertyUtil", () => PropertyUtilModule.Declare("PropertyUtil", trees))
            .Add("ResourceLocatorUtil", () => ResourceLocatorUtilModule.Declare(trees))
            .Add("RestApi", () => RestApiModule.Declare(rest))
            .Add("RestApiFactory", () => RestApiModule.DeclareFactory(rest))
            .Add("Session", () => SessionModule.Declare(trees))
            .Add("TemplateUtil", () => SiteResourceModules.DeclareTemplateUtil(trees))
            .Add("TemporaryNodeBuilder", TemporaryNodeBuilderModule.Declare, () => new Dictionary<string, object?>())
            .Add("Utils", () => Factories.DeclareUtils(scalers))

            // People
            .Add("ClientUtil", PortletContextUtilModule.DeclareClientUtil)
            .Add("PermissionUtil", () => PermissionUtilModule.Declare(trees))
            .AddEnum("PermissionUtil.Permission", PermissionUtilModule.Permissions)
            .Add("PortletContextUtil", () => PortletContextUtilModule.Declare(trees))
            .Add("PrincipalUtil", () => UserModules.DeclarePrincipalUtil(trees))
            .Add("RoleMatcherBuilder", () => RoleUtilModule.MatcherBuilder(trees))
            .Add("RoleUtil", () => RoleUtilModule.Declare(trees))
            .Add("SimpleUserUtil", () => UserModules.DeclareSimpleUserUtil(trees))
            .Add("SystemUserUtil", () => UserModules.DeclareSystemUserUtil(trees))
            .Add("TargetAudienceUtil", () => TargetAudienceUtilModule.Declare(trees))
            .Add("UserFactory", () => Factories.Declare("UserFactory", "SimpleUserUtil", "SystemUserUtil", "UserDataUtil", "UserIdentityUtil", "UserUtil").Lacking("getUserIdentityWrapper"))
            .Add("UserIdentityUtil", () => UserModules.DeclareUserIdentityUtil(trees))
            .Add("UserUtil", () => UserModules.DeclareUserUtil(trees))
            .Add("VersionUtil", PortletContextUtilModule.DeclareVersionUtil)

            // Editing
            .Add("ArchiveUtil", () => PageModules.DeclareContainers(writes, NodeType.Archive))
            .Add("ArticleUtil", () => PageModules.DeclarePages(writes, NodeType.Article))
            .Add("FileUtil", () => Files().DeclareFileUtil())
            .Add("FolderUtil", () => PageModules.DeclareContainers(writes, NodeType.Folder))
            .Add("ImageUtil", () => Files().DeclareImageUtil())
            .Add("LinkPageUtil", () => PageModules.DeclareLinks(writes))
            .Add("LinkTargetBuilder", () => LinkBuilders.Link("LinkTarget"))
            .Add("LinkValueBuilder", () => LinkBuilders.Link("LinkValue"))
            .Add("MetadataDefinitionUtil", () => MetadataModules.DeclareDefinitionUtil(writes))
            .Add("MetadataUtil", () => MetadataModules.DeclareUtil(writes))
            .Add("PageUtil", () => PageModules.DeclarePages(writes, NodeType.Page))
            .Add("PublishingUtil", () => PublishingUtilModule.Declare(writes, services.GetRequiredService<IOptions<MailOptions>>()))
            .AddEnum("PublishStatus", "NOT_PUBLISHED", "PUBLISHED", "WORKFLOW_STARTED", "SCHEDULED_PUBLISH", "SCHEDULED_UNPUBLISH", "SCHEDULED_PUBLISH_BY_PUBLISHING_PROJECT", "BELONGS_TO_PUBLISHING_PROJECT", "LOCKED")
            .Add("RedirectUtil", () => StructureModules.DeclareRedirectUtil(writes))
            .Add("RelatedValueBuilder", LinkBuilders.Related)
            .Add("StructureUtil", () => StructureModules.DeclareStructureUtil(writes))
            .Add("TagUtil", () => StructureModules.DeclareTagUtil(writes))
            .Add("TrashcanUtil", () => StructureModules.DeclareTrashcanUtil(writes))
            .Add("WebContentUtil", () => PageModules.DeclareWebContentUtil(writes))
            .Add("WebResourceFactory", () => Factories.Declare("WebResourceFactory", "ArticleUtil", "FileUtil", "ImageUtil", "LinkPageUtil", "LinkTargetBuilder", "PageUtil"))

            // Rendering
            .Add("ContentRendererBuilder", () => ContentRendererModules.ContentRenderer(trees))
            .AddEnum("DimensionMode", "AUTO", "ON", "OFF")
            .Add("ImageLinkRenderer", () => LinkRendererModule.DeclareImageLinks(images), () => new Dictionary<string, JsValue>())
            .Add("ImageRenderer", images.Declare, () => new RendererState())
            .Add("IndexableContentExtractorBuilder", () => ContentRendererModules.Extractor(trees))
            .Add("IndexingUtil", ContentRendererModules.DeclareIndexingUtil)
            .Add("LinkRenderer", LinkRendererModule.Declare, () => new RendererState())
            .Add("OutputUtil", () => OutputUtilModule.Declare(trees))
            .Add("RendererBuilderFactory", () => Factories.Declare("RendererBuilderFactory", "ContentRendererBuilder", "TextModuleRendererBuilder"))
            .AddEnum("SourceSetMode", "AUTO", "ON", "OFF")
            .Add("TextModuleRendererBuilder", () => ContentRendererModules.TextModuleRenderer(trees))

            // Text, and Java's own
            .Add("CollectionsInstance", CollectionsModule.Declare)
            .Add("DateUtil", DateModules.DeclareDateUtil)
            .Add("EndecUtil", EndecUtilModule.Declare)
            .Add("InstanceCreatorUtil", InstanceModules.DeclareCreator)
            .Add("InstanceTypeUtil", InstanceModules.DeclareTypeUtil)
            .Add("LocaleUtil", LocaleUtilModule.Declare)
            .Add("MessageDigesterFactory", MessageDigesterModule.Declare)
            .Add("MimeTypeUtil", MimeTypeUtilModule.Declare)
            .Add("ScriptUtil", ScriptUtilModule.Declare)
            .Add("TimestampUtil", DateModules.DeclareTimestampUtil)
            .Add("XmlParserUtil", XmlParserUtilModule.Declare);

        FileModules Files() => ActivatorUtilities.CreateInstance<FileModules>(services, writes);
    }

    private static ModuleRegistry Add(this ModuleRegistry registry, string name, Func<Func<Invocation, JsValue>> declare)
    {
        var builder = new Lazy<Func<Invocation, JsValue>>(declare);
        return registry.Add(name, run => builder.Value(run));
    }
}
