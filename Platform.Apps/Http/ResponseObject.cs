using Jint;
using Jint.Native;
using Jint.Native.Object;
using Platform.Apps.Bindings;
using Platform.Apps.Text;
using Platform.Content.Addons;

namespace Platform.Apps.Http;

/// <summary><c>res</c>. It only fills in the response; whoever ran the app decides which parts of that have effect.</summary>
internal static class ResponseObject
{
    private static readonly HostShape Shape = new HostShape("res")
        .Command("status", call => Response(call).Status = StatusCode(call[0]))
        .Command("set", call => HeaderMembers.Set(Response(call), call))
        .Command("type", call => HeaderMembers.Append(Response(call), call, "Content-Type", MediaTypes.Resolve(call.Text(0, "a type"))))
        .Command("cookie", call => HeaderMembers.Cookie(Response(call), call))
        .Command("clearCookie", call => HeaderMembers.ClearCookie(Response(call), call))
        .Command("flush", call => call.Invocation.Exchange.Flush())
        .Command("send", Answering(Send))
        .Command("json", Answering(Json))
        .Command("sendFile", Answering(SendFile))
        .Command("redirect", Answering(Redirect))
        .Command("agnosticRender", Answering(AgnosticRender))
        .Command("render", call => throw Js.Error("res.render, which WebApps 1 use, is not supported by this version of Platform."));

    public static ObjectInstance Create(Engine engine) => Shape.CreateExtensible(engine);

    private static AppResponse Response(HostCall call) => call.Invocation.Exchange.Response;

    private static int StatusCode(JsValue value) =>
        value.ToNumber() is >= 200 and <= 999 and var code && double.IsInteger(code) ? (int)code : throw Js.TypeError($"{Inspector.Show(value)} is not an HTTP status from 200 to 999.");

    private static Action<HostCall> Answering(Action<HostCall> answer) => call =>
    {
        answer(call);
        call.Invocation.Exchange.Answered = true;
    };

    private static void Send(HostCall call)
    {
        if (call[0].ToBytes() is { } bytes)
        {
            Response(call).Write(bytes);
        }
        else if (call[0] is JsArray || (call[0] is JsObject && call[0].ToText() == "[object Object]"))
        {
            Json(call);
        }
        else
        {
            Response(call).Write(call.OptionalText(0) ?? "", MediaTypes.Html);
        }
    }

    private static void Json(HostCall call) => Response(call).Write(call[0].ToJson() ?? "", MediaTypes.Json);

    private static void SendFile(HostCall call)
    {
        var file = NodeObject.DataOf(call[0])?.File
            ?? (call[0].ToBytes() is { } bytes ? AppFile.InMemory("", bytes) : throw call.Mistake("it takes a file node or an array of bytes"));
        Response(call).File = file;
        Response(call).ContentType ??= file.ContentType;
    }

    /// <summary><c>redirect(route, query?, status?)</c>, or the older <c>redirect(route, status)</c>.</summary>
    private static void Redirect(HostCall call)
    {
        var request = call.Invocation.Request;
        var (query, status) = call[1].IsNumber() ? (JsValue.Undefined, call[1]) : (call[1], call[2]);
        var url = call.Text(0, "a path") switch
        {
            "back" => UrlEncoding.AppendQuery(request.Header("Referer") ?? "/", AppUrls.QueryString(query)),
            ".." => AppUrls.InPage(request, string.Join('/', request.Path.TrimEnd('/').Split('/').SkipLast(1)), query),
            var path when IsAddress(request, path) => UrlEncoding.AppendQuery(path, AppUrls.QueryString(query)),
            var route => AppUrls.InPage(request, route, query),
        };
        Response(call).Redirect(url, status.IsNullish() ? 302 : StatusCode(status));
    }

    // An absolute URL, or one that getUrl or getStandaloneUrl has already made.
    private static bool IsAddress(AppRequest request, string path) =>
        (path.Split(':', 2) is [var scheme, _] && Uri.CheckSchemeName(scheme))
        || path.Contains($"?{AppUrls.TargetParameter}=", StringComparison.Ordinal)
        || (request.BaseUrl.Length > 0 && path.StartsWith($"{request.BaseUrl}/", StringComparison.Ordinal));

    private static void AgnosticRender(HostCall call)
    {
        if (call.Invocation.Addon.Config.Kind == AddonKind.RestApp)
        {
            throw call.Mistake("a RESTApp has no page to render on. Use res.send or res.json");
        }

        var response = Response(call);
        response.InitialState = call[1].ToJson();
        response.StartsBrowserCode = true;
        response.Write(call.OptionalText(0) ?? "", MediaTypes.Html);
    }
}
