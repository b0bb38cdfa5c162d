using System.Collections.Concurrent;
using System.Globalization;
using Acornima;
using Jint;
using Jint.Runtime;
using Platform.Apps.Inputs;
using Platform.Apps.Modules;
using Platform.Apps.Sandbox.Guards;

namespace Platform.Apps.Sandbox;

/// <summary>
/// Makes the fresh engine of each invocation. No CLR access is granted, and no global is built before it is read.
/// </summary>
internal sealed class EngineFactory(AppLimits limits, ModuleRegistry modules)
{
    private readonly ConcurrentDictionary<string, Options> _optionsByZone = new();

    static EngineFactory()
    {
        AllocationGuards.Install();
        UntrackedBuiltIns.Install();
    }

    public Engine Create(TimeZoneInfo zone)
    {
        if (!_optionsByZone.TryGetValue(zone.Id, out var options))
        {
            options = _optionsByZone.GetOrAdd(zone.Id, OptionsFor(zone));
        }

        var engine = new Engine(options);
        JintInternals.LimitConcatenation(engine, limits.ScriptBytes);
        OperatorGuards.GuardWhatIsParsedWith(JintInternals.ParserOptionsOf(engine));
        return engine;
    }

    private static string StackFrame(string function, SourceLocation location)
    {
        if (location.SourceFile is null)
        {
            return "";
        }

        var place = CompiledScript.Describe(location);
        return function is "" or "(anonymous)" ? $"    at {place}\n" : $"    at {function} ({place})\n";
    }

    private Options OptionsFor(TimeZoneInfo zone)
    {
        var options = new Options();
        options.WithOperatorGuards().Constraint(static () => Invocation.Current.Budget);
        options.Constraints.StackOverflowGuard = true;
        options.Constraints.RegexTimeout = TimeSpan.FromSeconds(Math.Min(limits.RegexSeconds, limits.ScriptSeconds));
        options.Constraints.MaxArraySize = (uint)Math.Min(uint.MaxValue, limits.ScriptBytes / IntPtr.Size);

        // Atomics.wait would block the thread beyond the reach of the time limit.
        options.AgentCanSuspend = false;
        options.Culture = CultureInfo.InvariantCulture;
        options.TimeZone = zone;
        options.TimeSystem = new ScriptClock(zone);
        options.Interop.BuildCallStackHandler = static (function, location, _) => StackFrame(function, location);

        options.EnableModules(new EsModuleLoader()).UseHostFactory(static _ => new EsModuleLoader.MetaHost());
        options.AddLazyGlobal("require", static _ => Invocation.Current.Modules.RequireFrom(""));
        foreach (var global in modules.Globals)
        {
            options.AddLazyGlobal(global.Name, _ => global.Load(Invocation.Current));
        }

        return options;
    }

    private sealed class ScriptClock(TimeZoneInfo zone) : DefaultTimeSystem(zone, CultureInfo.InvariantCulture)
    {
        public override DateTimeOffset GetUtcNow() => Invocation.Current.Now;
    }
}
