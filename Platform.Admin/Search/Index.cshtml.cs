using Microsoft.AspNetCore.Mvc;
using Platform.Admin.Wording;
using Platform.Search.Indexing;
using Platform.Search.Records;
using Platform.Search.Site;

namespace Platform.Admin.Search;

internal sealed class IndexModel(SiteIndex site, RecordIndex records) : AdminPage
{
    public (string Label, IndexStatus Status)[] Indexes { get; } =
    [(Words.Of("Search.Site"), site.Status), (Words.Of("Search.Records"), records.Status)];

    public void OnGet() =>
        Response.Headers["Refresh"] = Indexes.Any(index => index.Status.Rebuilt is not null) ? "3" : null;

    public Task<IActionResult> OnPostAsync() =>
        ChangeAsync(
            () =>
            {
                IndexRebuild.Request(site, records);
                return Task.CompletedTask;
            },
            Words.Of("Search.Started")
        );
}
