using Jint;
using Jint.Native;
using Jint.Native.Promise;
using Jint.Runtime;
using Platform.Apps.Addons;
using Platform.Apps.Bindings;
using Platform.Apps.Bundles;
using Platform.Apps.Http;
using Platform.Apps.Inputs;
using Platform.Apps.Logs;
using Platform.Apps.Modules;
using Platform.Apps.Monitoring;
using Platform.Apps.Routing;
using Platform.Apps.Sandbox.Scheduling;
using Platform.Content.Database;
using Platform.Content.Site;
using Platform.Content.Users;

namespace Platform.Apps.Sandbox;

/// <summary>
/// One run of one app for one request, in an engine of its own. Everything that the script learns or changes
/// passes through here. It stays on the script thread that began it.
/// </summary>
public sealed class Invocation
{
    public const int MaxDepth = 8;

    [ThreadStatic]
    private static Invocation? _current;

    private readonly AppRunner _runner;
    private Engine? _engine;
    private InvocationLog? _log;
    private EventLoop? _loop;
    private OutboundAllowance? _outbound;
    private Dictionary<Type, object>? _features;
    private List<(JsValue Promise, JsValue Reason)>? _unhandled;
    private bool _stopped;

    internal Invocation(AppRunner runner, AddonState addon, AppRequest request, ScriptBudget budget)
    {
        _runner = runner;
        Addon = addon;
        Version = addon.Active ?? throw new ArgumentException("The addon has no active version.", nameof(addon));
        Request = request;
        Budget = budget;
        Modules = new ModuleLoader(this, runner.Modules);
        Exchange = new Exchange(this);
    }

    /// <summary>
    /// The invocation whose script is running on this thread. Host functions are called without <c>this</c>, so they
    /// find it here.
    /// </summary>
    public static Invocation Current =>
        _current ?? throw new InvalidOperationException("No script is running on this thread.");

    /// <summary>
    /// False while the host runs code of its own in an engine of its own, as it does to compile LESS.
    /// </summary>
    internal static bool IsRunning => _current is not null;

    public AddonState Addon { get; }

    /// <summary>Null unless the result may be reused.</summary>
    public ReadSet? Inputs { get; internal init; }

    public AppVersionState Version { get; }

    public AppPackage Package => Version.Package;

    public AppRequest Request { get; internal set; }

    public Exchange Exchange { get; }

    public ModuleLoader Modules { get; }

    public Engine Engine => _engine ??= CreateEngine();

    public AddonActivity Activity => _runner.Activity;

    public InvocationLog Log => _log ??= _runner.CreateLog(this);

    public EventLoop Loop => _loop ??= new EventLoop(this);

    /// <summary>For its outbound calls, and those of the apps that it calls.</summary>
    public OutboundAllowance Outbound => CalledBy?.Outbound ?? (_outbound ??= _runner.CreateAllowance(Addon));

    /// <summary>Bounds anything that blocks on the script's behalf.</summary>
    public TimeSpan TimeLeft => Budget.TimeLeft;

    public DateTimeOffset Now
    {
        get
        {
            Inputs?.Spoil("the clock");
            return _runner.Clock.GetUtcNow();
        }
    }

    public TimeZoneInfo TimeZone => Request.Site.Settings.TimeZone;

    /// <summary>Whether it runs under <c>platform dev</c>.</summary>
    public bool InDevelopment => Log.InDevelopment;

    /// <summary>Whether so many apps are waiting for this one that it may call no other.</summary>
    public bool IsDeepest => Depth >= MaxDepth;

    private int Depth => CalledBy is null ? 0 : CalledBy.Depth + 1;

    /// <summary>Measuring what a called app holds follows this to its callers, whose memory it shares.</summary>
    private Invocation? CalledBy { get; init; }

    internal ScriptBudget Budget { get; }

    internal bool HasPendingWork => _loop?.HasWork == true;

    /// <summary>State that a module keeps for the length of this invocation.</summary>
    public T Feature<T>()
        where T : class, new()
    {
        _features ??= [];
        if (!_features.TryGetValue(typeof(T), out var feature))
        {
            _features[typeof(T)] = feature = new T();
        }

        return (T)feature;
    }

    /// <summary>
    /// Evaluates <c>index.js</c> and lets its routes answer the request. A failure is logged and shown in the
    /// response's outcome.
    /// </summary>
    public AppResponse Respond()
    {
        using var span = AppTelemetry.Start(this);
        var succeeded = TryRun(null, () => Feature<Dispatch>().Run(this));
        var response = Exchange.Result(failed: !succeeded);
        response.ShownFailure = _log?.ShownFailure;
        if (!Request.ForIndex)
        {
            var failed = response.Status >= 500 || _log?.HasFailure == true;
            _runner.Activity.Ran(Addon, Budget.TimeUsed, failed);
            AppTelemetry.Ran(this, span, response, Budget.TimeUsed, failed);
        }

        return response;
    }

    /// <summary>
    /// Runs script code under the limits, and logs instead of throwing. After an exceeded limit, nothing more runs.
    /// </summary>
    /// <param name="step">Names the step in the log. Null stands for the request itself.</param>
    public bool TryRun(string? step, Action run)
    {
        if (_stopped)
        {
            return false;
        }

        var outer = _current;
        try
        {
            // Before the budget starts: unpacking happens once and is not this script's doing.
            _ = Package;
            _current = this;
            DatabaseWaits.Countdown = static () => _current?.Budget.TimeLeft;
            Budget.Resume();
            run();
            Exchange.SaveSession();
            return true;
        }
        catch (Exception failure)
        {
            _stopped = failure is not JavaScriptException;
            Log.Failure(step ?? Request.Description, ScriptFailure.Describe(failure, _runner.Limits));
            return false;
        }
        finally
        {
            _loop?.Clear();
            _outbound?.End();
            _outbound = null;
            Budget.Pause();
            _current = outer;
        }
    }

    /// <summary>
    /// Runs another app on this thread, in what is left of this one's time and memory. It takes no slot, so apps that
    /// call each other cannot deadlock.
    /// </summary>
    public T CallApp<T>(AddonState addon, AppRequest request, Func<Invocation, T> run)
    {
        Inputs?.Spoil("another app");
        Exchange.SaveSession();
        if (IsDeepest)
        {
            throw Js.Error($"Apps may call each other at most {MaxDepth} levels deep.");
        }

        var result = run(new Invocation(_runner, addon, request, Budget.ForCalledApp()) { CalledBy = this });
        Budget.CheckNow();
        return result;
    }

    /// <summary>Refuses an allocation that the script has no room for, before it is made.</summary>
    public void Reserve(double bytes) => Budget.Reserve(bytes);

    /// <summary>For host code that loops: ends a script that is out of time or memory.</summary>
    public void CheckLimits() => Budget.Check();

    /// <summary>Lets the script see what it has just changed.</summary>
    public void See(SiteTree site) => Request = Request with { Site = site };

    /// <summary>Changes who the script is for the length of an action.</summary>
    public void RunAs(Account? account, Action action)
    {
        var caller = Request.Caller;
        Request = Request with { Caller = account is null ? null : new Caller(account, caller?.CsrfToken ?? "") };
        try
        {
            action();
        }
        finally
        {
            Request = Request with { Caller = caller };
        }
    }

    /// <summary>Waits for work that must not touch the engine, for no longer than the script may run.</summary>
    public T Block<T>(Func<CancellationToken, Task<T>> work)
    {
        Inputs?.Spoil("something that it waits for");
        Budget.Rest();
        using var outOfTime = new CancellationTokenSource(TimeLeft);
        try
        {
            return work(outOfTime.Token).WaitAsync(outOfTime.Token).GetAwaiter().GetResult();
        }
        catch (OperationCanceledException) when (outOfTime.IsCancellationRequested)
        {
            throw Budget.OutOfTime();
        }
        finally
        {
            ScriptWorkers.EndWait(TimeLeft);
        }
    }

    /// <summary>
    /// As <c>await</c>: runs pending work until a promise settles. Gives undefined for one that never can.
    /// </summary>
    public JsValue Await(JsValue value)
    {
        if (!value.IsPromise())
        {
            return value;
        }

        JsValue? result = null;
        JsValue? rejection = null;
        value.Then(fulfilled => result = fulfilled, rejected => rejection = rejected);
        RunPendingWork(() => result is null && rejection is null);
        if (rejection is not null)
        {
            throw new JavaScriptException(rejection);
        }

        return result ?? JsValue.Undefined;
    }

    /// <summary>
    /// Runs promise reactions, and then timers and other pending work for as long as <paramref name="needed"/> says.
    /// </summary>
    internal void RunPendingWork(Func<bool> needed)
    {
        Engine.Advanced.ProcessTasks();
        while (HasPendingWork && needed())
        {
            Loop.RunNext();
        }

        Budget.CheckNow();
    }

    /// <summary>The reasons of rejected promises that nothing has waited for.</summary>
    internal IReadOnlyList<JsValue> TakeUnhandledRejections()
    {
        var taken = _unhandled;
        _unhandled = null;
        return taken is null ? [] : [.. taken.Select(rejection => rejection.Reason)];
    }

    private Engine CreateEngine()
    {
        var engine = _runner.Engines.Create(TimeZone);
        engine.Advanced.PromiseRejectionTracker += TrackRejection;
        return engine;
    }

    private void TrackRejection(object? sender, PromiseRejectionTrackerEventArgs rejection)
    {
        if (rejection.Operation == PromiseRejectionOperation.Reject)
        {
            _unhandled ??= [];
            _unhandled.Add((rejection.Promise, rejection.Value ?? JsValue.Undefined));
        }
        else
        {
            _unhandled?.RemoveAll(earlier => ReferenceEquals(earlier.Promise, rejection.Promise));
        }
    }
}
