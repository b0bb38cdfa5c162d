using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Sandbox;

namespace Platform.Apps.Modules;

/// <summary>A name that scripts can use, and how to make its value. That happens at most once per invocation.</summary>
public sealed record AppModule(string Name, Func<Invocation, JsValue> Create);

/// <summary>Everything that apps can <c>require</c>, and the globals that they get. Filled at start, then only read.</summary>
public sealed class ModuleRegistry
{
    private readonly Dictionary<string, AppModule> _modules = [];
    private readonly HashSet<string> _replacements = [];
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

    /// <summary>Stands in for an npm package that cannot run in the sandbox, even if the bundle brings it.</summary>
    public ModuleRegistry AddReplacement(string name, Func<Invocation, JsValue> create)
    {
        _replacements.Add(name);
        return Add(name, create);
    }

    /// <summary>Globals that are members of one module or library, which loads when the first of them is read.</summary>
    public ModuleRegistry AddGlobals(Func<Invocation, JsValue> source, params string[] names) =>
        names.Aggregate(this, (registry, name) => registry.AddGlobal(name, invocation => source(invocation).Member(name)));

    public ModuleRegistry AddGlobal(string name, Func<Invocation, JsValue> create)
    {
        _globals.Add(new AppModule(name, create));
        return this;
    }

    internal AppModule? Find(string name) => _modules.GetValueOrDefault(name);

    internal AppModule? FindReplacement(string name) => _replacements.Contains(name) ? _modules[name] : null;
}
