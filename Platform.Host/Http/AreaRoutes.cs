using Platform.Admin;
using Platform.Content.Changes;

namespace Platform.Host.Http;

/// <param name="rest">What follows the first segment: nothing, or a path.</param>
/// <returns>Null leaves the request to the next handler.</returns>
internal delegate Task? AreaHandler(HttpContext context, RequestTarget target, string rest);

/// <summary>
/// Sends a request to a feature by its path's first segment, without the middleware that only the management side
/// needs. It is filled at start, and then only read. Handlers of one area are asked in the order they were added.
/// </summary>
internal sealed class AreaRoutes(IServiceProvider services)
{
    private readonly Dictionary<string, List<AreaHandler>> _onEveryOrigin = [];
    private readonly Dictionary<string, List<AreaHandler>> _onSite = [];
    private readonly AdminOrigin _adminOrigin = services.GetRequiredService<AdminOrigin>();
    private readonly OtherNodes _others = services.GetRequiredService<OtherNodes>();
    private RequestDelegate? _management;

    public IServiceProvider Services => services;

    /// <summary>Answers what no area on the site has taken, and paths with broken escapes.</summary>
    public Func<HttpContext, RequestTarget, Task>? Otherwise { get; set; }

    public T Get<T>()
        where T : notnull => services.GetRequiredService<T>();

    /// <summary>
    /// Also on a separate admin origin, so it must not answer with a document that runs an app's script.
    /// </summary>
    public void OnEveryOrigin(string area, AreaHandler handler) => Add(_onEveryOrigin, area, handler);

    public void OnSite(string area, AreaHandler handler) => Add(_onSite, area, handler);

    /// <summary>The middleware. What follows it in the pipeline is the management side.</summary>
    public RequestDelegate Before(RequestDelegate management)
    {
        _management = management;
        return HandleAsync;
    }

    public Task ToManagementAsync(HttpContext context) => WhenUpToDateAsync(() => _management!(context));

    /// <summary>Whoever has just changed something through another node finds it here too.</summary>
    public async Task WhenUpToDateAsync(Func<Task> answer)
    {
        await _others.CatchUpAsync();
        await answer();
    }

    private static void Add(Dictionary<string, List<AreaHandler>> table, string area, AreaHandler handler)
    {
        table.TryAdd(area, []);
        table[area].Add(handler);
    }

    private static Task? Ask(List<AreaHandler>? handlers, HttpContext context, RequestTarget target, string rest)
    {
        if (handlers is null)
        {
            return null;
        }

        foreach (var handler in handlers)
        {
            if (handler(context, target, rest) is { } answer)
            {
                return answer;
            }
        }

        return null;
    }

    private Task HandleAsync(HttpContext context)
    {
        var target = RequestTarget.Of(context);
        if (!target.IsReadable())
        {
            return Otherwise!(context, target);
        }

        var (area, rest) = RequestTarget.Split(target.Path);
        if (Ask(_onEveryOrigin.GetValueOrDefault(area), context, target, rest) is { } answer)
        {
            return answer;
        }

        if (_adminOrigin.IsDedicated(context))
        {
            return RefuseSiteContentAsync(context);
        }

        return Ask(_onSite.GetValueOrDefault(area), context, target, rest) ?? Otherwise!(context, target);
    }

    private Task RefuseSiteContentAsync(HttpContext context)
    {
        const string Cause = "This origin serves only the admin UI. Pages and apps are on the site's own address.";
        return context.Request.Path == "/"
            ? Results.Redirect($"{_adminOrigin.Value}/admin").ExecuteAsync(context)
            : Problems.WriteAsync(context, 404, Cause);
    }
}
