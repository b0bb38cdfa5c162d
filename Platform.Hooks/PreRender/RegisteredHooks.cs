using Jint.Native;

namespace Platform.Hooks.PreRender;

/// <summary>The callbacks that one invocation's <c>hooks.js</c> has registered, in order.</summary>
public sealed class RegisteredHooks
{
    public List<JsValue> BeforeRender { get; } = [];

    public List<JsValue> GetPageTitle { get; } = [];

    public List<JsValue> AddHeadElement { get; } = [];
}
