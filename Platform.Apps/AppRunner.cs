using System.Collections.Concurrent;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Platform.Apps.Addons;
using Platform.Apps.Http;
using Platform.Apps.Inputs;
using Platform.Apps.Logs;
using Platform.Apps.Modules;
using Platform.Apps.Monitoring;
using Platform.Apps.Sandbox;
using Platform.Apps.Sandbox.Memory;
using Platform.Apps.Sandbox.Scheduling;

namespace Platform.Apps;

/// <summary>The one way to run an app, so that limits, logs and identity are the same wherever it runs.</summary>
public sealed class AppRunner(
    ScriptWorkers workers,
    ModuleRegistry modules,
    IAppLog log,
    AddonActivity activity,
    IOptions<AppLimits> limits,
    IOptions<AppLogOptions> logOptions,
    IServiceProviderIsService services,
    TimeProvider clock
)
{
    private readonly ConcurrentDictionary<string, SemaphoreSlim> _outboundPermits = new();
    private readonly Func<Type, bool> _isService = services.IsService;

    internal AppLimits Limits { get; } = limits.Value;

    internal TimeProvider Clock => clock;

    internal AddonActivity Activity => activity;

    internal ModuleRegistry Modules => modules;

    internal EngineFactory Engines { get; } = new(limits.Value, modules);

    /// <summary>
    /// Lets the addon's active version answer one request. Work that the script leaves running may outlast the answer.
    /// </summary>
    /// <exception cref="AddonBusyException">The addon has no room for the request.</exception>
    public Task<AppResponse> RunAsync(AddonState addon, AppRequest request, IResponseSink? sink = null)
    {
        var answer = new TaskCompletionSource<AppResponse>(TaskCreationOptions.RunContinuationsAsynchronously);
        workers.Enqueue(new ScriptJob([addon.Id], Respond, Fail));
        return answer.Task;

        void Respond()
        {
            var invocation = Begin(addon, request);
            invocation.Exchange.Connect(sink, answer);
            answer.TrySetResult(invocation.Respond());
        }

        void Fail(Exception failure) => answer.TrySetException(Counted(failure, [addon]));
    }

    /// <summary>
    /// Runs several invocations in turns on one script thread, as a page does. Begin them inside
    /// <paramref name="work"/>.
    /// </summary>
    /// <exception cref="AddonBusyException">One of the addons has no room.</exception>
    public async Task<T> RunTogetherAsync<T>(IEnumerable<AddonState> addons, Func<T> work)
    {
        try
        {
            return await workers.RunAsync([.. addons.Select(addon => addon.Id).Distinct()], work);
        }
        catch (AddonBusyException busy)
        {
            Counted(busy, addons);
            throw;
        }
    }

    /// <param name="inputs">Records what it reads, for a caller who means to reuse the result.</param>
    public Invocation Begin(AddonState addon, AppRequest request, ReadSet? inputs = null)
    {
        var budget = new ScriptBudget(Limits, addon.Id, new ScriptMemory(Limits, _isService));
        return new Invocation(this, addon, request, budget) { Inputs = inputs };
    }

    internal OutboundAllowance CreateAllowance(AddonState addon) =>
        new(_outboundPermits.GetOrAdd(addon.Id, _ => new SemaphoreSlim(Limits.PlacesPerAddon)));

    internal InvocationLog CreateLog(Invocation invocation) => new(invocation, log, logOptions.Value, clock);

    private Exception Counted(Exception failure, IEnumerable<AddonState> addons)
    {
        if (failure is AddonBusyException busy)
        {
            activity.Refused(addons.First(addon => addon.Id == busy.AddonId));
        }

        return failure;
    }
}
