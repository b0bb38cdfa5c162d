using Jint.Native;
using Platform.Apps.Sandbox;

namespace Platform.Apps.Modules;

/// <summary>A name that scripts can use, and how to make its value. That happens at most once per invocation.</summary>
public sealed record AppModule(string Name, Func<Invocation, JsValue> Create);

/// <summary>Everything that apps can <c>require</c>, and the globals that they get. Filled at start, then only read.</summary>
public sealed class ModuleRegistry
{
    private readonly Dictionary<string, AppModule> _modules = [];
    private readonly List<AppModule> _globals = [];

    public IReadOnlyCollection<string> Names => _modules.Keys;

    /// <summary>Asked last, for names that are neither registered nor in the app's bundle.</summary>
    public Func<string, AppModule?> Fallback { get; set; } = _ => null;

    internal IReadOnlyList<AppModule> Globals => _globals;

    public ModuleRegistry Add(string name, Func<Invocation, JsValue> create)
    {
        _modules.Add(name, new AppModule(name, create));
        return this;
    }

    public ModuleRegistry AddGlobal(string name, Func<Invocation, JsValue> create)
    {
        _globals.Add(new AppModule(name, create));
        return this;
    }

    internal AppModule? Find(string name) => _modules.GetValueOrDefault(name);
}
