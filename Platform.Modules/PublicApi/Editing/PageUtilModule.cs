using Platform.Apps.Bindings;
using Platform.Content.Site;

namespace Platform.Modules.PublicApi.Editing;

internal static class PageUtilModule
{
    public static HostShape Declare(PageWrites pages) =>
        new HostShape("PageUtil")
            .With(PageProperties.AddNames)
            .Method("createPage", call => pages.CreatePage(call, NodeType.Page))
            .Command("renamePage", call => pages.Rename(call, NodeType.Page))
            .Command("updatePage", call => pages.Update(call, NodeType.Page));
}
