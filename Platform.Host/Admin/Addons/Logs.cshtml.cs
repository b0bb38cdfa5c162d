using Platform.Apps.Logs;
using Platform.Content.Addons;

namespace Platform.Host.Admin.Addons;

internal sealed class LogsModel(AddonLogStore logs) : AddonPage
{
    public IReadOnlyList<LogEntry> Entries { get; private set; } = [];

    public async Task OnGetAsync() => Entries = await logs.ReadAsync(Addon.Id, AppLogLevel.Trace, count: 200);
}
