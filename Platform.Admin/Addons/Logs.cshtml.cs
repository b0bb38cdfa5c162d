using Microsoft.AspNetCore.Mvc;
using Platform.Admin.Wording;
using Platform.Apps.Logs;
using Platform.Content.Addons;

namespace Platform.Admin.Addons;

internal sealed class LogsModel(AddonLogStore logs) : AddonPage
{
    [BindProperty(SupportsGet = true)]
    public string? Q { get; set; }

    [BindProperty(SupportsGet = true)]
    public AppLogLevel Level { get; set; }

    public IReadOnlyList<LogEntry> Entries { get; private set; } = [];

    public static string NameOf(AppLogLevel level) => Words.Of($"Addons.Level{level}");

    public static string LabelOf(AppLogLevel level) =>
        level switch
        {
            AppLogLevel.Trace => Words.Of("Addons.AllLevels"),
            AppLogLevel.Error => NameOf(level),
            _ => Words.Of("Addons.LevelAndUp", NameOf(level)),
        };

    /// <param name="after">Set by the script that follows the log, which gets only the new entries.</param>
    public async Task<IActionResult> OnGetAsync(long? after)
    {
        Entries = await logs.ReadAsync(Addon.Id, Level, count: 200, Q, after ?? 0);
        return after is null ? Page() : Partial("_LogEntries", Entries);
    }
}
