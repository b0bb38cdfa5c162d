using Platform.Apps.Bindings;
using Platform.Content.Site;

namespace Platform.Modules.PublicApi.Editing;

internal static class ArticleUtilModule
{
    public static HostShape Declare(PageWrites pages) =>
        new HostShape("ArticleUtil")
            .With(PageProperties.AddNames)
            .Method("createArticle", call => pages.CreatePage(call, NodeType.Article))
            .Command("renameArticle", call => pages.Rename(call, NodeType.Article))
            .Command("updateArticle", call => pages.Update(call, NodeType.Article));
}
