using Jint;
using Jint.Native;
using Jint.Native.Object;
using Platform.Apps.Bindings;
using Platform.Apps.Bundles;
using Platform.Apps.Sandbox;

namespace Platform.Apps.Modules;

/// <summary>One invocation's <c>require</c>: host modules and the app's own files, each evaluated once.</summary>
public sealed class ModuleLoader(Invocation invocation, ModuleRegistry registry)
{
    private readonly Dictionary<string, JsValue> _hostModules = [];
    private Dictionary<string, ObjectInstance>? _files;

    /// <summary>Evaluates <c>index.js</c> or <c>hooks.js</c>.</summary>
    public void RunEntry(string path) => invocation.Package.Script(path).Run(invocation.Engine, invocation.Engine.Global);

    /// <param name="folder">What relative names start from: empty, or a path that ends with a slash.</param>
    public JsValue Require(string name, string folder = "")
    {
        if (_hostModules.TryGetValue(name, out var loaded))
        {
            return loaded;
        }

        var module = registry.Find(name);
        if (module is null && BundlePaths.FindModule(invocation.Package, name, folder) is { } path)
        {
            return LoadFile(path);
        }

        module ??= registry.Fallback(name) ?? throw Js.Error($"Cannot find module '{name}'", "code", "MODULE_NOT_FOUND");
        return _hostModules[name] = module.Create(invocation);
    }

    internal JsValue RequireFrom(string folder) => Js.Function("require", call => Require(call.Text(0, "a module name"), folder), length: 1);

    private JsValue LoadFile(string path)
    {
        _files ??= [];
        if (_files.TryGetValue(path, out var known))
        {
            // In a cycle this is what the file has exported so far.
            return known.Get("exports");
        }

        var module = _files[path] = Js.Object(("exports", Js.Object()));
        try
        {
            ScriptOf(path).Run(invocation.Engine, invocation.Engine.Global, Define(module, BundlePaths.FolderOf(path)));
        }
        catch
        {
            _files.Remove(path);
            throw;
        }

        return module.Get("exports");
    }

    private CompiledScript ScriptOf(string path)
    {
        try
        {
            return invocation.Package.Script(path);
        }
        catch (BundleException mistake)
        {
            throw Js.Error(mistake.Message);
        }
    }

    /// <summary>AMD's <c>define</c>: an optional name, an optional list of dependencies, then a factory or a value.</summary>
    private JsValue Define(ObjectInstance module, string folder) => Js.Procedure("define", call =>
    {
        var factory = call.Arguments.LastOrDefault(JsValue.Undefined);
        var dependencies = call.Arguments.SkipLast(1).OfType<JsArray>().FirstOrDefault()?.Select(name => name.ToText()) ?? ["require", "exports", "module"];
        var exported = !factory.IsCallable() ? factory : factory.Call(module.Get("exports"), [.. dependencies.Select(name => name switch
        {
            "require" => RequireFrom(folder),
            "exports" => module.Get("exports"),
            "module" => module,
            _ => Require(name, folder),
        })]);
        if (!exported.IsUndefined())
        {
            module.Set("exports", exported);
        }
    });
}
