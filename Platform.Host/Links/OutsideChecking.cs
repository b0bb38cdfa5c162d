using Platform.Content.Database;
using Platform.Content.References;
using Platform.Host.Startup;

namespace Platform.Host.Links;

/// <summary>Checks the links to other sites when that is due, on the node that leads.</summary>
internal sealed class OutsideChecking(
    OutsideChecks checks,
    OutsideRound round,
    Leadership leadership,
    TimeProvider clock,
    ILogger<OutsideChecking> logger
) : Chores(leadership, clock, logger)
{
    private const string Chore = "Checking outside links";

    // Kept until it is stored, so that other sites are not asked again and again while the database is away.
    private OutsideCheck? _unsaved;

    protected override Task ExecuteAsync(CancellationToken stoppingToken) =>
        Task.WhenAll(
            WhenWokenAsync(Chore, checks.Asked, WhileLeading(() => CheckIfDueAsync(stoppingToken)), stoppingToken),
            RepeatAsync(Chore, TimeSpan.FromSeconds(10), Tick, stoppingToken)
        );

    private async Task CheckIfDueAsync(CancellationToken stopping)
    {
        if (!checks.IsDue)
        {
            _unsaved = null;
            return;
        }

        _unsaved ??= await round.RunAsync(stopping);
        if (_unsaved is not null)
        {
            await checks.FinishAsync(_unsaved);
            _unsaved = null;
        }
    }

    // For the weekly check, and for one that was asked for through another node.
    private Task Tick()
    {
        checks.Asked.Signal();
        return Task.CompletedTask;
    }
}
