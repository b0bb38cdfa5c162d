using Microsoft.Extensions.Options;
using Platform.Apps;
using Platform.Apps.Addons;
using Platform.Content.Changes;
using Platform.Content.Database;
using Platform.Content.Statistics;
using Platform.Pages.Portlets;
using Platform.Search;
using Platform.Search.Indexing;
using Platform.Search.Records;
using Platform.Search.Site;

namespace Platform.Host.Startup;

internal sealed class PortletHtmlForSearch(AppRunner runner, AddonCatalog catalog)
    : PortletHtml(runner, catalog),
        IPortletHtml;

/// <summary>Keeps the search indexes up with the database.</summary>
internal sealed class Indexing(
    SiteIndex site,
    RecordIndex records,
    AppTextIndexer apps,
    RenderedTexts texts,
    ChangeLog changes,
    QueryStatistics statistics,
    IOptions<SearchOptions> options,
    Leadership leadership,
    TimeProvider clock,
    ILogger<Indexing> logger
) : Chores(leadership, clock, logger)
{
    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        await base.StopAsync(cancellationToken);
        statistics.Flush();
    }

    protected override Task ExecuteAsync(CancellationToken stoppingToken) =>
        Task.WhenAll(
            FollowAsync(site, stoppingToken),
            FollowAsync(records, stoppingToken),
            options.Value.RenderApps
                ? WhenWokenAsync(
                    "Indexing what apps show",
                    texts.Outdated,
                    WhileLeading(() => apps.RenderStaleAsync(stoppingToken)),
                    stoppingToken
                )
                : Task.CompletedTask,
            RepeatAsync("Saving the indexes", TimeSpan.FromSeconds(30), Save, stoppingToken),
            RepeatAsync(
                "Shortening the change log",
                TimeSpan.FromHours(1),
                WhileLeading(changes.DeleteOldAsync),
                stoppingToken
            )
        );

    // A rebuild would hold a pool thread for long.
    private Task FollowAsync(DerivedIndex index, CancellationToken stopping) =>
        WhenWokenAsync(
            $"Indexing the {index.Status.Name}",
            index.Wakeup,
            () =>
                Task.Factory.StartNew(
                    () => index.Follow(stopping),
                    stopping,
                    index.Status is { Available: true, Rebuilt: null }
                        ? TaskCreationOptions.None
                        : TaskCreationOptions.LongRunning,
                    TaskScheduler.Default
                ),
            stopping
        );

    private Task Save()
    {
        // Also so that what has failed is tried again.
        foreach (var wakeup in new[] { site.Wakeup, records.Wakeup, texts.Outdated })
        {
            wakeup.Signal();
        }

        site.Commit();
        records.Commit();
        statistics.Flush();
        return Task.CompletedTask;
    }
}
