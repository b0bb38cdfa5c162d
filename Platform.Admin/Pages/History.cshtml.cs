using System.Globalization;
using Microsoft.AspNetCore.Mvc;
using Platform.Admin.Comparing;
using Platform.Admin.Wording;
using Platform.Content;
using Platform.Content.Site;

namespace Platform.Admin.Pages;

internal sealed class HistoryModel(PageHistory history, DraftService drafts, PageComparer comparer) : NodePage
{
    public const int PerScreen = 50;

    private const string DraftKey = "draft";
    private const string PublishedKey = "published";

    // How many versions back one that differs is looked for.
    private const int MaxAlike = 5;

    [BindProperty(SupportsGet = true)]
    public long? Before { get; set; }

    public List<ComparedVersion> Versions { get; private set; } = [];

    /// <summary>Null if nothing came before.</summary>
    public ComparedVersion? Older { get; private set; }

    /// <summary>Null if the address names a version that is gone.</summary>
    public ComparedVersion? Newer { get; private set; }

    public ComparedVersion Draft => new(DraftKey, Words.Of("History.CurrentDraft"), false, Node.Draft, Node.Modified);

    public ComparedVersion? Published =>
        Node.Published is { } content
            ? new(PublishedKey, Words.Of("History.CurrentlyPublished"), true, content, Node.LastPublished)
            : null;

    public Comparison Compare() => comparer.Compare(View, Older?.Content, Newer!.Content);

    /// <param name="from">Null is the version before.</param>
    public string UrlOf(ComparedVersion? from, ComparedVersion? to, long? before = null)
    {
        var query = new Dictionary<string, string?>
        {
            ["from"] = from?.Key,
            ["to"] = to?.Key,
            ["before"] = (before ?? Before)?.ToString(CultureInfo.InvariantCulture),
        };
        return Request.Path + QueryString.Create(query.Where(each => each.Value is not null));
    }

    public Task<IActionResult> OnGetAsync([FromQuery] string? from, [FromQuery] string? to) =>
        AttemptAsync(async () =>
        {
            await ReadVersionsAsync();
            await ChooseAsync(from, to);
            return Page();
        });

    public async Task<IActionResult> OnPostAsync(long version)
    {
        // A refusal shows the list again.
        await ReadVersionsAsync();
        return await ChangeAsync(() => drafts.RestoreAsync(Id, version), Words.Of("History.Restored"), Node.AdminUrl());
    }

    private static bool IsLater(ComparedVersion one, ComparedVersion other)
    {
        if (one.Key == DraftKey || other.Key == DraftKey)
        {
            return one.Key == DraftKey;
        }

        return one.VersionId > other.VersionId || one.By?.Time > other.By?.Time;
    }

    private async Task ReadVersionsAsync() =>
        Versions = [.. (await history.ReadAsync(Id, Before, PerScreen)).Select(ComparedVersion.Of)];

    private async Task ChooseAsync(string? from, string? to)
    {
        if (from is null && to is null && Published is { } published && !Node.Draft.SameAs(Node.Published))
        {
            Older = published;
            Newer = Draft;
            return;
        }

        var newer = to is null ? DefaultNewer(from) : await FindAsync(to);
        var older = from is null ? await FindEarlierAsync(newer) : await FindAsync(from);
        var isBackwards = from is not null && IsLater(older!, newer);
        Older = isBackwards ? newer : older;
        Newer = isBackwards ? older : newer;
    }

    private ComparedVersion DefaultNewer(string? from) => from is null && Versions is [var newest, ..] ? newest : Draft;

    private async Task<ComparedVersion> FindAsync(string key)
    {
        if (long.TryParse(key, CultureInfo.InvariantCulture, out var id))
        {
            return ComparedVersion.Of(await history.GetAsync(Id, id));
        }

        return key switch
        {
            DraftKey => Draft,
            PublishedKey => Published ?? throw new RefusedException(Refusal.NotFound, Words.Of("History.NotPublished")),
            _ => throw new RefusedException(Refusal.Invalid, Words.Of("History.NoSuchVersion", key)),
        };
    }

    /// <summary>A published version is the same as the draft before it, which would show nothing.</summary>
    private async Task<ComparedVersion?> FindEarlierAsync(ComparedVersion newer)
    {
        var earlier = await history.ReadAsync(Id, newer.VersionId, MaxAlike);
        var differing = earlier.Find(version => !version.Content.SameAs(newer.Content));
        var found = differing ?? earlier.ElementAtOrDefault(MaxAlike - 1);
        return found is null ? null : ComparedVersion.Of(found);
    }
}
