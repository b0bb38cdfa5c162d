using Jint;
using Jint.Native;
using Jint.Runtime;
using Platform.Apps.Bindings;
using Platform.Apps.Bundles;
using Platform.Apps.Http;
using Platform.Apps.Sandbox;

namespace Platform.Apps.Routing;

/// <summary>Takes one request through the middleware to the first route that matches.</summary>
internal static class RequestDispatch
{
    public static void Run(Invocation invocation)
    {
        invocation.Modules.RunEntry(AppPackage.EntryFile);
        var (router, exchange, request) = (invocation.Feature<Router>(), invocation.Exchange, invocation.Request);
        var path = RoutePattern.Normalize(request.Path);
        var matches = router.Routes.Select(route => (Route: route, Match: route.Pattern.Match(path))).Where(found => found.Match is not null).ToList();
        var (route, match) = matches.Find(found => found.Route.Method == (request.Method == "HEAD" ? "GET" : request.Method));
        if (match is null)
        {
            exchange.Response.Replace(matches.Count > 0 ? 405 : 404, $"Cannot {request.Method} {request.Path}");
            exchange.Response.Outcome = Outcome.NoRoute;
            if (matches.Count > 0)
            {
                exchange.Response.SetHeader("Allow", string.Join(", ", matches.SelectMany(found => found.Route.Method == "GET" ? ["GET", "HEAD"] : new[] { found.Route.Method }).Distinct()));
            }

            return;
        }

        exchange.Position.Enter(match);
        JsValue? rejection = null;
        Call(0);
        invocation.RunPendingWork(() => rejection is null);
        if (rejection is not null)
        {
            throw new JavaScriptException(rejection);
        }

        void Call(int index)
        {
            var result = index < router.Middleware.Count
                ? router.Middleware[index].Call(exchange.Req, exchange.Res, Js.Procedure("next", _ => Call(index + 1)))
                : route.Handler.Call(exchange.Req, exchange.Res);
            if (result.IsPromise())
            {
                result.Then(_ => { }, reason => rejection = reason);
            }
        }
    }
}
