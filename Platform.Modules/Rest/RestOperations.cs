using System.Text.Json.Nodes;
using Microsoft.Extensions.DependencyInjection;
using Platform.Apps;
using Platform.Apps.Addons;
using Platform.Apps.Http;
using Platform.Content;
using Platform.Content.Blocks;
using Platform.Content.Rights;
using Platform.Modules.Jcr;
using Platform.Modules.SiteContent;
using Platform.Search.Indexing;

namespace Platform.Modules.Rest;

/// <param name="Run">Gets a node that the caller may read.</param>
/// <param name="Options">The names of those that it reads.</param>
internal sealed record RestOperation(
    string Name,
    string Method,
    Func<RestCall, NodeData, JsonNode> Run,
    params string[] Options
)
{
    public bool RunsApps { get; init; }
}

/// <summary>The built-in REST API, for clients and scripts alike.</summary>
public sealed class RestOperations
{
    private const int ShortListing = 100;
    private const int ShortText = 30_000;

    private readonly IServiceProvider _services;
    private readonly RestNodes _nodes;
    private readonly RestOperation[] _table;

    public RestOperations(IServiceProvider services)
    {
        _services = services;
        _nodes = new RestNodes(ActivatorUtilities.CreateInstance<ContentTrees>(services));
        _table = Table(services, _nodes);
    }

    /// <summary>For a client. The apps on a page are run on a script thread, within their addons' shares.</summary>
    public Task<RestAnswer> RunAsync(RestCall call)
    {
        var runsApps = Named(call).Exists(operation => operation.RunsApps);
        if (!runsApps || _nodes.Find(call) is not { } node)
        {
            return Task.FromResult(Run(call));
        }

        var addons = PortletsOf(call, node).Select(_nodes.AddonOf).OfType<AddonState>();
        return _services.GetRequiredService<AppRunner>().RunTogetherAsync(addons, () => Run(call));
    }

    /// <summary>Whether it is a search, or reads a long listing or text. Those take far more time and memory.</summary>
    public bool IsHeavy(RestCall call) =>
        Named(call).FirstOrDefault()?.Name switch
        {
            "search" => true,
            "nodes" => HasLongListing(call),
            "contentnodes" => HasLongText(call),
            "headless" => HasLongText(call) || HasLongListing(call),
            _ => false,
        };

    internal RestAnswer Run(RestCall call)
    {
        try
        {
            return Answer(call);
        }
        catch (RestRefusedException refused)
        {
            return RestAnswer.Refused(refused.Status, refused.Message);
        }
        catch (RefusedException refused)
        {
            return RestAnswer.Refused(RefusalStatus.Of(refused), refused.Message);
        }
        catch (IndexUnavailableException unavailable)
        {
            return RestAnswer.Refused(503, unavailable.Message);
        }
    }

    private static RestOperation[] Table(IServiceProvider services, RestNodes nodes)
    {
        var content = new ContentOperations(nodes, services);
        var search = ActivatorUtilities.CreateInstance<SearchOperation>(services);
        var likes = ActivatorUtilities.CreateInstance<LikesOperation>(services);
        return
        [
            new("properties", "GET", NodeOperations.Properties, "properties"),
            new("nodes", "GET", NodeOperations.Nodes, NodeOperations.Options),
            new("contentnodes", "GET", content.ContentNodes, ContentOperations.FormatOption) { RunsApps = true },
            new("headless", "GET", content.Headless, ContentOperations.HeadlessOptions) { RunsApps = true },
            new("search", "GET", search.Run, SearchOperation.Options),
            new("likes", "GET", likes.List, LikesOperation.Options),
            new("likes", "POST", likes.Add),
            new("likes", "DELETE", likes.Remove),
        ];
    }

    private static RestAnswer WrongMethod(RestCall call, List<RestOperation> named)
    {
        var methods = named.ConvertAll(operation => operation.Method);
        var cause = $"The operation '{call.Operation}' takes only {string.Join(", ", methods)}.";
        return RestAnswer.Refused(405, cause) with { AllowedMethods = methods };
    }

    private List<RestOperation> Named(RestCall call) =>
        [.. _table.Where(operation => operation.Name.Equals(call.Operation, StringComparison.OrdinalIgnoreCase))];

    private bool HasLongListing(RestCall call) => _nodes.Find(call)?.Children().Skip(ShortListing).Any() == true;

    private IReadOnlyList<PagePart> PortletsOf(RestCall call, NodeData node) =>
        _nodes.ContentOf(call, node)?.Portlets ?? [];

    private bool HasLongText(RestCall call)
    {
        var portlets = _nodes.Find(call) is { } node ? PortletsOf(call, node) : [];
        return portlets.Select(part => part.Block).OfType<TextBlock>().Sum(text => text.Html.Length) > ShortText;
    }

    private RestAnswer Answer(RestCall call)
    {
        var request = call.Request;
        if (request.SeesDrafts && !request.Site.EditsAnywhere(request.Editor))
        {
            var status = request.Caller is null ? 401 : 403;
            return RestAnswer.Refused(status, "Version 0 holds drafts, which only editors may read.");
        }

        if (_nodes.Find(call) is not { } node)
        {
            return RestAnswer.Refused(404, $"There is no node '{call.Node}' that you may read.");
        }

        var named = Named(call);
        if (named.Count == 0)
        {
            return Unsupported(call);
        }

        var method = request.Method == "HEAD" ? "GET" : request.Method;
        if (named.Find(each => each.Method == method) is not { } operation)
        {
            return WrongMethod(call, named);
        }

        return new RestAnswer(200, operation.Run(call, node))
        {
            IgnoredOptions = [.. call.Options.Select(option => option.Key).Except(operation.Options)],
        };
    }

    private RestAnswer Unsupported(RestCall call)
    {
        var known = string.Join(", ", _table.Select(operation => operation.Name).Distinct());
        var status = call.Script is null ? 404 : 501;
        return RestAnswer.Refused(status, $"The operation '{call.Operation}' is not supported. Use one of {known}.");
    }
}
