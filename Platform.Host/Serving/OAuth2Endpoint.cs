using Platform.Apps.Http;
using Platform.Host.Http;
using Platform.Host.SignIn;
using Platform.Modules.OAuth2;
using Platform.Pages.Templates;

namespace Platform.Host.Serving;

/// <summary><c>/oauth2-client/start</c> and <c>/oauth2-client/login</c>.</summary>
internal sealed class OAuth2Endpoint(
    OAuth2Login login,
    CallerResolver callers,
    AppRequests requests,
    HostPages hostPages
)
{
    public async Task HandleAsync(HttpContext context, RequestTarget target, string path)
    {
        var request = requests.Create(context, target, await callers.IdentifyAsync(context), "", "/");
        request.Writes?.Admit();
        var response = new AppResponse();
        try
        {
            var next = path == "/start" ? await login.StartAsync(request) : await login.FinishAsync(request);
            response.Redirect(next, 302);
        }
        catch (OAuth2Exception failure)
        {
            response = await hostPages.FailedSignInAsync(request, failure.Message);
        }

        response.SetHeader("Referrer-Policy", "no-referrer");
        context.Response.Headers.CacheControl = "no-store";
        await new AppResponseWriter(context, request).WriteAsync(response);
    }
}
