using Jint.Native;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Primitives;
using Platform.Apps.Addons;
using Platform.Apps.Bindings;
using Platform.Apps.Http;
using Platform.Apps.Nodes;
using Platform.Apps.Sandbox;
using Platform.Apps.Text;
using Platform.Content;
using Platform.Content.Addons;
using Platform.Modules.Outbound;

namespace Platform.Modules.PublicApi;

/// <summary><c>RestAppInvokerFactory</c>: one app calls a RESTApp, as the same user and in the same session.</summary>
/// <param name="catalog">Absent under <c>platform run</c>, where there is no other app.</param>
internal sealed class RestAppInvokerModule(AddonCatalog? catalog = null)
{
    private static readonly HostShape Invoker = ((string[])["get", "post", "put", "patch", "delete"])
        .Aggregate(new HostShape("RestAppInvoker"), (shape, method) => shape.Method(method, call => Invoke(call, HostShape.Self<AddonState>(call), method.ToUpperInvariant())));

    private readonly HostShape _shape = new HostShape("RestAppInvokerFactory")
        .Method("fromPath", call => InvokerOf(call, call.OptionalText(0)?.Trim('/').Split('/') is ["rest-api", var name] ? catalog?.FindByName(Uri.UnescapeDataString(name)) : null))
        .Method("fromNode", call => InvokerOf(call, Find(catalog, NodeObject.DataOf(call[0])?.Id ?? "")))
        .Method("fromIdentifier", call => InvokerOf(call, Find(catalog, call.OptionalText(0) ?? "")));

    public JsValue Create(Invocation invocation) => _shape.Create(invocation.Engine);

    private static AddonState? Find(AddonCatalog? catalog, string id) => catalog?.FindById(catalog.FindVersion(id)?.Config.AddonId ?? id);

    private static JsValue InvokerOf(HostCall call, AddonState? addon) => addon is { IsRestApp: true, Active: not null } ? Invoker.Create(call.Invocation.Engine, addon) : JsValue.Null;

    private static JsValue Invoke(HostCall call, AddonState addon, string method)
    {
        var caller = call.Invocation.Request.Caller;
        if (!addon.Config.Access.Allows(method, caller))
        {
            return Refused(call, caller is null ? 401 : 403, $"{method} on '{addon.Name}' is not open to {(caller is null ? "anonymous callers" : "this user")}.");
        }

        if (call.Invocation.IsDeepest)
        {
            return Refused(call, 508, $"Apps may call each other at most {Invocation.MaxDepth} levels deep.");
        }

        var response = call.Invocation.CallApp(addon, RequestOf(call, addon, method), called => called.Respond());
        var headers = response.ContentType is null ? response.Headers : [.. response.Headers, new("Content-Type", response.ContentType)];
        return Js.Object(("statusCode", response.Status), ("statusMessage", ReasonPhrases.GetReasonPhrase(response.Status)), ("headers", RequesterAnswer.HeadersOf(headers)), ("body", BodyOf(response)));
    }

    private static JsValue Refused(HostCall call, int status, string cause)
    {
        call.Invocation.Log.Write(AppLogLevel.Warn, $"RestAppInvoker: {cause}");
        return Js.Object(("statusCode", status), ("statusMessage", cause), ("headers", Js.Object()));
    }

    private static AppRequest RequestOf(HostCall call, AddonState addon, string method)
    {
        var (outer, route) = (call.Invocation.Request, UrlEncoding.EscapeUnsafe(call.OptionalText(0) ?? "").Split('?', 2));
        var options = call[1].Entries().Where(option => option.Key != "headers").ToLookup(option => option.Value.OneOrMany().Any(value => NodeObject.DataOf(value)?.File is not null));
        var parameters = Js.Object(options[false].Select(option => (option.Key, NodeObject.DataOf(option.Value)?.Id ?? option.Value)));
        var headers = new Dictionary<string, StringValues>(StringComparer.OrdinalIgnoreCase) { ["Host"] = outer.Header("Host"), ["Content-Type"] = "application/json" };
        foreach (var (name, value) in call[1].Member("headers").Entries())
        {
            headers[name] = value.ToText();
        }

        // As JSON, so that req.params keeps their types; and in the query too, where an Express app looks for those of a GET.
        var query = string.Join('&', route.Skip(1).Concat(method == "GET" ? RequesterMessage.Pairs(parameters).Select(pair => $"{Uri.EscapeDataString(pair.Key)}={Uri.EscapeDataString(pair.Value)}") : []));
        var (json, path) = (parameters.ToJson()!, $"/{route[0].TrimStart('/')}");
        var files = options[true].SelectMany(option => option.Value.OneOrMany().Select(value => NodeObject.DataOf(value)?.File).OfType<AppFile>().Select(file => KeyValuePair.Create(option.Key, file)));
        return outer with
        {
            Method = method,
            Path = path,
            BaseUrl = addon.RestUrl,
            Uri = addon.RestUrl + path,
            QueryString = query,
            Query = PairsIn(call, query),
            Headers = headers,
            Body = new RequestBody { Json = json, Bytes = System.Text.Encoding.UTF8.GetBytes(json), Files = [.. files] },
            Placement = null,
            PreviewUrl = null,
            SettingsFolder = null,
            ServerSide = true,
        };
    }

    private static IReadOnlyList<KeyValuePair<string, string>> PairsIn(HostCall call, string query)
    {
        try
        {
            return UrlEncoding.ParsePairs(query, "route's query");
        }
        catch (RefusedException malformed)
        {
            throw call.Mistake(malformed.Message.TrimEnd('.'));
        }
    }

    private static JsValue BodyOf(AppResponse response)
    {
        try
        {
            return response.File is { } file ? NodeObject.Create(NodeData.OfTemporaryFile(file))
                : response.Body.IsEmpty ? JsValue.Undefined
                : MediaTypes.WithoutParameters(response.ContentType) == "application/json" ? Js.FromJson(response.Text)
                : response.Text;
        }
        catch (Jint.Runtime.JavaScriptException)
        {
            return response.Text;
        }
    }
}
