using Jint.Native;
using Platform.Apps.Http;

namespace Platform.Apps.Routing;

/// <summary>The members of <c>req</c> that change as routing goes on.</summary>
internal sealed class RoutePosition(AppRequest request)
{
    private IReadOnlyList<KeyValuePair<string, string?>> _captures = [];
    private JsValue? _params;

    public string Method { get; set; } = request.Method;

    public string Path { get; set; } = request.Path;

    public JsValue Params
    {
        get => _params ??= RequestValues.Merged(request, _captures.Where(capture => capture.Value is not null).Select(capture => (capture.Key, (JsValue)capture.Value)));
        set => _params = value;
    }

    public void Enter(RouteMatch match) => (_captures, _params) = (match.Captures, null);
}
