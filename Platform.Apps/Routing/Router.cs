using Jint;
using Jint.Native;
using Platform.Apps.Bindings;

namespace Platform.Apps.Routing;

/// <summary>The routes and middleware that one invocation has registered.</summary>
public sealed class Router
{
    internal List<Route> Routes { get; } = [];

    internal List<JsValue> Middleware { get; } = [];

    /// <summary>Declares <c>get</c>, <c>post</c> and the other registering methods on a script object.</summary>
    public static HostShape AddMethods(HostShape shape)
    {
        foreach (var method in (string[])["GET", "POST", "PUT", "DELETE", "PATCH"])
        {
            shape.Command(method.ToLowerInvariant(), call => Of(call).Routes.Add(new Route(method, PatternOf(call), call.Function(1, "the handler"))));
        }

        return shape.Command("use", call => Of(call).Middleware.Add(call.Function(0, "the middleware")));
    }

    private static Router Of(HostCall call) => call.Invocation.Feature<Router>();

    private static RoutePattern PatternOf(HostCall call)
    {
        try
        {
            return call.Invocation.Package.Patterns.Get(call.Text(0, "a path"), prefix: false);
        }
        catch (ArgumentException malformed)
        {
            throw call.Mistake($"the path '{call[0].AsString()}' is malformed: {malformed.Message}");
        }
    }

    internal sealed record Route(string Method, RoutePattern Pattern, JsValue Handler);
}
