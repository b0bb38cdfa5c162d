using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Http;
using Platform.Apps.Inputs;
using Platform.Content.Blocks;
using Platform.Content.Images;
using Platform.Content.Listings;
using Platform.Content.Rights;
using Platform.Content.Site;
using Platform.Content.Translations;

namespace Platform.Modules.Listings;

/// <summary><c>require('platform/site')</c>: pages as plain objects, and lists that stay quick at any length.</summary>
internal sealed class SiteModule(ScaledImages images)
{
    private const int DefaultCount = 20;
    private const int MaxCount = 500;

    private readonly SiteLists _lists = new();

    public HostShape Declare() =>
        new HostShape("platform/site", Reads.Content)
            .Method("find", call => ItemsFor(call).Find(call.OptionalText(0)?.Trim() ?? ""))
            .Method("currentPage", call => ItemsFor(call).Of(CurrentPage(call.Invocation.Request)))
            .Method("trail", Trail)
            .Method("translated", Translated)
            .Method("languageRoots", LanguageRoots)
            .Method("list", List)
            .Method("tags", Tags)
            .Method("hasApps", HasApps)
            .Method("area", call => AreaOf(call.Invocation.Request).Name())
            // Runs for the index are never reused, nor given another's rendering.
            .Method("isIndexing", call => call.Invocation.Request.ForIndex)
            .Reading(Reads.Fixed, "isIndexing");

    private static SiteNode CurrentPage(AppRequest request) =>
        request.Site.Find(request.Placement?.Page.Id) ?? request.Site.StartPage;

    private JsValue Trail(HostCall call)
    {
        var request = call.Invocation.Request;
        return ItemsFor(call).All(request.Site.PathTo(CurrentPage(request), request.SeesDrafts));
    }

    private JsValue Translated(HostCall call)
    {
        var request = call.Invocation.Request;
        var tree = request.Site;
        var found = ItemsFor(call).Find(call.OptionalText(0)?.Trim() ?? "");
        if (found.IsNullish() || tree.Find(found.Member("id").ToText()) is not { } page)
        {
            return found;
        }

        var content = tree.ContentFor(page, request.Caller, request.SeesDrafts)!;
        var translation = tree.SetOf(page, content, request.Caller, request.SeesDrafts).In(request.Language);
        return translation is null ? found : ItemsFor(call).Of(translation.Page);
    }

    private JsValue LanguageRoots(HostCall call)
    {
        var request = call.Invocation.Request;
        return ItemsFor(call).All(request.Site.LanguageRoots(request.SeesDrafts));
    }

    private static JsValue HasApps(HostCall call)
    {
        var request = call.Invocation.Request;
        var page = request.Site.Find(call.OptionalText(0));
        return page is not null
            && request.Site.ContentFor(page, request.Caller, request.SeesDrafts)?.Portlets.Count > 0;
    }

    private static Area AreaOf(AppRequest request)
    {
        var page = CurrentPage(request);
        var content = request.Site.VersionFor(request.Editor, page) ?? page.Draft;
        var holder = PageLayout
            .Of(request.Site, page, content, request.Editor)
            .Areas.FirstOrDefault(shown =>
                shown.Blocks.Flattened().Any(block => block.Id == request.Placement?.Portlet.Id)
            );
        return holder?.Area ?? Area.Main;
    }

    private static ListQuery QueryOf(HostCall call)
    {
        var request = call.Invocation.Request;
        var sourceId = Text(call, "source") ?? CurrentPage(request).Id;
        var drafts = request.Site.Find(sourceId) is { } source && request.Site.MayEdit(request.Editor, source);
        return new(
            sourceId,
            Choice<ListKind>(call, "kind"),
            Choice<ListOrder>(call, "order"),
            request.Language,
            drafts
        );
    }

    private static string? Text(HostCall call, string option)
    {
        var value = call[0].Member(option);
        return value.IsNullish() || value.ToText().Length == 0 ? null : value.ToText();
    }

    /// <summary>The first of the choices, if the option is left out.</summary>
    private static T Choice<T>(HostCall call, string option)
        where T : struct, Enum
    {
        var names = Enum.GetNames<T>().Select(name => name.ToLowerInvariant()).ToList();
        var given = Text(call, option) ?? names[0];
        return names.Contains(given)
            ? Enum.Parse<T>(given, ignoreCase: true)
            : throw call.Mistake($"{option} must be one of {string.Join(", ", names)}");
    }

    private static int WholeNumber(HostCall call, string option, int otherwise, int most)
    {
        var value = call[0].Member(option);
        var number = value.IsNullish() ? otherwise : value.ToNumber();
        return double.IsInteger(number) && number >= 0 && number <= most
            ? (int)number
            : throw call.Mistake($"{option} must be a whole number from 0 to {most}");
    }

    private SiteItems ItemsFor(HostCall call) => new(call.Invocation.Request, images);

    private JsValue List(HostCall call)
    {
        var request = call.Invocation.Request;
        var skip = WholeNumber(call, "skip", 0, int.MaxValue);
        var count = WholeNumber(call, "count", DefaultCount, MaxCount);
        var slice = _lists.Read(request.Site, QueryOf(call), request.Caller, Text(call, "tag"), skip, count);
        return Js.Object(("items", ItemsFor(call).All(slice.Nodes)), ("total", slice.Total));
    }

    private JsValue Tags(HostCall call)
    {
        var request = call.Invocation.Request;
        var count = WholeNumber(call, "count", DefaultCount, MaxCount);
        var tags = _lists.Tags(request.Site, QueryOf(call), request.Caller, count);
        return Js.Array(tags.Select(tag => Js.Object(("name", tag.Name), ("count", tag.Count))));
    }
}
