using Platform.Apps.Bindings;
using Platform.Apps.Inputs;
using Platform.Modules.PublicApi.Rendering;

namespace Platform.Modules.PublicApi;

/// <summary>The modules that only hand out other modules.</summary>
internal static class Factories
{
    /// <summary>Adds <c>getName()</c> for each name, which is the same as requiring it.</summary>
    public static HostShape Giving(HostShape shape, params string[] modules) => shape.Each(modules, (each, name) => each.Method($"get{name}", call => call.Invocation.Modules.Require(name)));

    public static HostShape Declare(string name, params string[] modules) => Giving(new HostShape(name, Reads.Fixed), modules);

    /// <summary>It also hands out the modules that are not here, which then fail by their own names.</summary>
    public static HostShape DeclareUtils(ImageScalers scalers) => Declare(
            "Utils",
            "AliasUtil", "ArchiveUtil", "ArticleUtil", "AuthenticationUtil", "BookmarkUtil", "BuddyIconRenderer", "ClientUtil", "CollaborationFactory", "ColorUtil", "ContentNodeUtil",
            "CurrencyFactory", "DateUtil", "DecorationUtil", "DeviceUtil", "DirectoryUtil", "DocTypeUtil", "EndecUtil", "FileIconRenderer", "FileUtil", "FolderUtil", "FontUtil",
            "FormatterBuilderFactory", "IconUtil", "ImageLinkRenderer", "ImageRenderer", "ImageUtil", "InstanceCreatorUtil", "InstanceTypeUtil", "LandingPageUtil", "LinkRenderer",
            "LocaleUtil", "LogUtil", "MailUtil", "MessageDigesterFactory", "MessagesFactory", "MetadataDefinitionUtil", "MetadataUtil", "MimeTypeUtil", "NodeComparatorUtil",
            "NodeFactoryUtil", "NodeFilterUtil", "NodeIteratorUtil", "NodeResolverUtil", "NodeTreeUtil", "NodeTypeUtil", "OutputUtil", "PageUtil", "PermissionUtil",
            "PortletContextUtil", "PortletUtil", "PrincipalUtil", "PropertyUtil", "PublishingUtil", "RedirectUtil", "ResourceLocatorUtil", "RoleUtil", "ScriptUtil", "SearchFactory",
            "SearchUtil", "SiteCookieUtil", "StructureUtil", "SubscriberUtil", "SubscriptionUtil", "TagUtil", "TargetAudienceUtil", "TemplateUtil", "TextModuleRendererBuilder",
            "TimestampUtil", "TranslationUtil", "TrashcanUtil", "UserFactory", "UserFieldRenderer", "UserUtil", "VelocityRenderer", "VersionUtil", "WebContentUtil",
            "WebResourceFactory", "XSLTUtil", "XmlParserUtil")
        .Method("getImageScaler", scalers.Create)
        .Method("getVersionedPropertyUtil", call => call.Invocation.Modules.Require(call[0].ToNumber() == 0 ? "OfflineVersionPropertyUtil" : "OnlineVersionPropertyUtil"))
        .Lacking("getExceptionSuppressingCollection", "getExceptionSuppressingIterator", "getExceptionSuppressingProxy", "getSearchFieldUtil");
}
