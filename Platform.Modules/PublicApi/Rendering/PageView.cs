using Platform.Apps.Bindings;
using Platform.Modules.Jcr;

namespace Platform.Modules.PublicApi.Rendering;

/// <summary>A page, and how its content is to be rendered.</summary>
internal sealed record PageView(NodeData? Page)
{
    /// <summary>The query that its apps get.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> Parameters { get; init; } = [];

    /// <summary>Whether its apps take the caller's page for the current one.</summary>
    public bool OnCurrentPage { get; init; }

    /// <summary>Whether it is what search finds the page by, which is the published version even in a preview.</summary>
    public bool IsIndexed { get; init; }

    /// <summary>Whether its apps run as they do for the search index.</summary>
    public bool AsIndexer { get; init; }

    /// <summary>Rendering the apps of the page that is being rendered would never end.</summary>
    public bool IsCurrent(HostCall call) => Page is not null && Page.Id == call.Invocation.Request.Placement?.Page.Id;

    /// <summary>What <c>build</c> makes sure of.</summary>
    public PageView Checked(HostCall call, bool mayBeCurrent)
    {
        if (Page?.Type is not ("sv:page" or "sv:article" or "sv:sitePage"))
        {
            throw call.Mistake("add a page first");
        }

        if (!mayBeCurrent && IsCurrent(call))
        {
            throw call.Mistake("the page must not be the current one, which would render without end");
        }

        return this;
    }
}

/// <summary>What has been set on the builder of a renderer or an extractor.</summary>
internal sealed class PageViewBuilder
{
    public PageView View { get; private set; } = new(Page: null);

    public static PageView Of(HostCall call) => HostShape.Self<PageViewBuilder>(call).View;

    public static void Set(HostCall call, PageView view) => HostShape.Self<PageViewBuilder>(call).View = view;

    public static void SetPage(HostCall call) => Set(call, Of(call) with { Page = NodeObject.DataOf(call[0]) });
}
