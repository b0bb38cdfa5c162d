using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;
using Jint;
using Jint.Native;
using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Hosting.Server.Features;
using Platform.Apps;
using Platform.Apps.Addons;
using Platform.Apps.Bindings;
using Platform.Apps.Http;
using Platform.Content.Changes;
using Platform.Content.Database;
using Platform.Content.Events;
using Platform.Content.Sessions;
using Platform.Content.Site;

namespace Platform.Hooks.Events;

/// <summary>What one evaluation of <c>index.js</c> has passed to <c>events.on</c>.</summary>
public sealed class EventListeners : List<(string Name, JsValue Listener)>;

/// <summary>The event that an invocation's listeners are told of.</summary>
public sealed class HeardEvent
{
    /// <summary>The node that it is about, which they may read even if it is restricted, offline or deleted.</summary>
    public string? NodeId { get; internal set; }
}

/// <summary>Delivers stored events to RESTApps: in order within each, and each at its own pace.</summary>
public sealed class EventDispatcher(
    EventStore queue,
    Leadership leadership,
    OtherNodes others,
    AddonCatalog catalog,
    AppRunner runner,
    SiteStore site,
    ISessionStore sessions,
    IServer server
)
{
    private readonly Dictionary<string, Task> _deliveries = [];

    // Learnt from a delivery, and forgotten when the addon changes, as its settings may decide them.
    private readonly ConditionalWeakTable<AddonState, string[]> _subscriptions = [];

    /// <summary>Completes when no listener is running. Use it from the loop that dispatches.</summary>
    public Task Idle => Task.WhenAll(_deliveries.Values);

    public async Task DispatchAsync(CancellationToken stopping)
    {
        // Before reading the queue, so that a delivery that ends meanwhile signals again.
        var ended = _deliveries.Where(delivery => delivery.Value.IsCompleted).ToList();
        ended.ForEach(delivery => _deliveries.Remove(delivery.Key));
        await others.CatchUpAsync(stopping);
        var listening = catalog.All.Where(addon => addon.Active?.Config.MayListen == true).Select(addon => addon.Id);
        foreach (var addonId in await queue.DistributeAsync([.. listening]))
        {
            if (!_deliveries.ContainsKey(addonId))
            {
                _deliveries[addonId] = Task.Run(() => DeliverAllAsync(addonId, stopping), CancellationToken.None);
                _ = _deliveries[addonId]
                    .ContinueWith(
                        _ => queue.Arrivals.Signal(),
                        stopping,
                        TaskContinuationOptions.OnlyOnRanToCompletion,
                        TaskScheduler.Default
                    );
            }
        }

        await Task.WhenAll(ended.Select(delivery => delivery.Value));
    }

    private static bool Hears(string listener, string name) =>
        name == listener || name.StartsWith($"{listener}:", StringComparison.Ordinal);

    /// <summary>Only the host's own events count, since an app could name any node in one of its own.</summary>
    private static string? NodeIdOf(StoredEvent delivered) =>
        Hears("sv", delivered.Name) ? JsonNode.Parse(delivered.Payload)?["node"]?.ToString() : null;

    private async Task DeliverAllAsync(string addonId, CancellationToken stopping)
    {
        while (!stopping.IsCancellationRequested && leadership.IsHeld && await queue.OldestAsync(addonId) is { } next)
        {
            // The listener must see the change that it is told of.
            await others.CatchUpAsync(stopping);
            if (catalog.FindById(addonId) is { Active: not null } addon && MayHear(addon, next))
            {
                await runner.RunTogetherAsync([addon], () => Deliver(addon, next));
            }

            await queue.RemoveAsync(next);
        }
    }

    private bool MayHear(AddonState addon, StoredEvent next) =>
        !_subscriptions.TryGetValue(addon, out var names) || names.Any(name => Hears(name, next.Name));

    private AppRequest RequestFor(AddonState addon)
    {
        var tree = site.Tree;
        var request = AppRequest.ForHost(
            addon.RestUrl,
            new VisitorSession(sessions, null),
            tree,
            tree.Settings.Language
        );

        // Without a public origin, nodes' URLs get the address that the host listens at.
        var listening = server.Features.Get<IServerAddressesFeature>()?.Addresses.FirstOrDefault();
        return request.At(tree.Settings.Origin ?? listening) with { BaseUrl = addon.RestUrl, HandlesEvent = true };
    }

    private bool Deliver(AddonState addon, StoredEvent delivered)
    {
        var invocation = runner.Begin(addon, RequestFor(addon));
        var step = $"The event {delivered.Name}";
        if (!invocation.TryRun(step, () => invocation.Modules.RunEntry(invocation.Package.EntryFile)))
        {
            return false;
        }

        var listeners = invocation.Feature<EventListeners>().ToList();
        _subscriptions.AddOrUpdate(addon, [.. listeners.Select(each => each.Name)]);
        invocation.Feature<HeardEvent>().NodeId = NodeIdOf(delivered);
        var succeeded = true;
        foreach (var (_, listener) in listeners.Where(each => Hears(each.Name, delivered.Name)))
        {
            succeeded &= invocation.TryRun(step, () => invocation.Await(listener.Call(Js.FromJson(delivered.Payload))));
        }

        return succeeded;
    }
}
