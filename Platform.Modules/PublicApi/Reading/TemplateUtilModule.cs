using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Inputs;
using Platform.Content.Blocks;
using Platform.Content.Resources;
using Platform.Modules.Java;
using Platform.Modules.Jcr;
using Platform.Modules.SiteContent;
using Platform.Pages.Templates;

namespace Platform.Modules.PublicApi.Reading;

/// <summary>Every template is a page template.</summary>
internal static class TemplateUtilModule
{
    public static HostShape Declare(ContentTrees trees)
    {
        var templates = new SiteResourceLookup(trees, ResourceKinds.Templates);
        return new HostShape("TemplateUtil", Reads.Content)
            .Method("getTemplateByName", templates.By("displayName"))
            .Method("getPageTemplateByName", templates.By("displayName"))
            .Method("getTemplates", templates.All)
            .Method("getPageTemplates", templates.All)
            .Method("isPageTemplate", call => IsTemplate(call))
            .Method("getContentAreaNames", ContentAreaNames);
    }

    private static JsValue ContentAreaNames(HostCall call)
    {
        var template = call.Invocation.Request.Site.Resources.Find(NodeObject.DataOf(call[0])?.Id);
        var areas = template is not null && IsTemplate(call) ? TemplateAreas.Of(template) : [];
        return JavaList.CreateSet([.. areas.OrderBy(area => area != Area.Main).Select(area => (JsValue)$"{area}")]);
    }

    private static bool IsTemplate(HostCall call) =>
        NodeObject.DataOf(call[0])?.Type == ResourceKinds.Templates.JcrType;
}
