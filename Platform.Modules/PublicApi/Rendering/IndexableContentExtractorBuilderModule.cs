using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Modules.Java;

namespace Platform.Modules.PublicApi.Rendering;

internal static class IndexableContentExtractorBuilderModule
{
    public static readonly string[] Users = ["CURRENT_USER", "INDEXER"];

    private static readonly HostShape ExtractorShape = new HostShape("IndexableContentExtractor")
        .Method("extractHtml", call => HtmlOf(call))
        .Method("extractPlainHtml", call => HtmlForms.PlainOf(HtmlOf(call)))
        .Method("extractText", call => HtmlForms.TextOf(HtmlOf(call)))
        .Method("extractMarkdown", call => HtmlForms.MarkdownOf(HtmlOf(call)));

    public static HostShape Declare(PageContents contents) =>
        new HostShape("IndexableContentExtractorBuilder")
            .Command("setPage", PageViewBuilder.SetPage)
            .Command("setIndexableUser", SetUser)
            .Method("build", call => Build(call, contents));

    private static void SetUser(HostCall call) =>
        PageViewBuilder.Set(call, PageViewBuilder.Of(call) with { AsIndexer = call.Constant(0, Users) == "INDEXER" });

    private static JsValue Build(HostCall call, PageContents contents)
    {
        var view = PageViewBuilder.Of(call).Checked(call, mayBeCurrent: false) with { IsIndexed = true };
        var request = call.Invocation.Request;
        if (request.Site.Find(view.Page!.Id) is not { } page || request.Site.ContentFor(page, request.Caller) is null)
        {
            throw call.Mistake("the page must be published, and open to the current user");
        }

        return ExtractorShape.Create(call.Invocation.Engine, new Extractor(contents, view));
    }

    private static string HtmlOf(HostCall call)
    {
        var extractor = HostShape.Self<Extractor>(call);
        return extractor.Contents.HtmlOf(call, extractor.View);
    }

    private sealed record Extractor(PageContents Contents, PageView View);
}
