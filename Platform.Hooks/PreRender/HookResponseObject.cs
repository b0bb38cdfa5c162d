using Jint;
using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Http;

namespace Platform.Hooks.PreRender;

/// <summary>The <c>res</c> of <c>beforeRender</c>: the page's headers and cookies, and redirects.</summary>
internal static class HookResponseObject
{
    private static readonly HostShape Shape = new HostShape("res")
        .Command("set", Set)
        .Command("cookie", call => HeaderMembers.Cookie(Page(call), call))
        .Command("clearCookie", call => HeaderMembers.ClearCookie(Page(call), call))
        .Command("redirect", Redirect);

    public static JsValue Create(Engine engine, AppResponse page) => Shape.Create(engine, page);

    private static AppResponse Page(HostCall call) => HostShape.Self<AppResponse>(call);

    private static void Set(HostCall call)
    {
        HeaderMembers.Set(Page(call), call);

        // The page is HTML, whatever a hook says.
        Page(call).ContentType = null;
    }

    private static void Redirect(HostCall call)
    {
        var status = call[1].IsNullish() ? 302 : call[1].ToNumber();
        if (status is not (301 or 302 or 303 or 307 or 308))
        {
            throw call.Mistake($"the status must be 301, 302, 303, 307 or 308, not {Inspector.Show(call[1])}");
        }

        Page(call).Redirect(call.Text(0, "a URL"), (int)status);
    }
}
