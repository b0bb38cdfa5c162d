using Microsoft.AspNetCore.Mvc;
using Platform.Content.Site;
using Platform.Host.Api;

namespace Platform.Host.Admin.Files;

internal sealed class IndexModel(SiteStore site, FileUploads uploads) : AdminPage
{
    public const int PerScreen = 100;

    public SiteTree Tree { get; } = site.Tree;

    public FileUploads Uploads => uploads;

    public string? Q => Request.Query["q"].ToString().Trim() is { Length: > 0 } text ? text : null;

    public static string SizeOf(FileFacts file) =>
        FormattableString.Invariant($"{(file.Length < 1_000_000 ? $"{Math.Ceiling(file.Length / 1000.0)} kB" : FormattableString.Invariant($"{file.Length / 1e6:0.0} MB"))}{(file.Width is null ? "" : $", {file.Width} × {file.Height}")}");

    public List<SiteNode> Find() =>
    [
        .. Tree.Nodes.Where(node => node.IsFile && !Tree.IsInTrash(node) && $"{node.Draft.Name} {node.Draft.Description} {string.Join(' ', node.Draft.Tags)}".Contains(Q ?? "", StringComparison.CurrentCultureIgnoreCase))
            .OrderByDescending(node => node.Modified.Time).Take(PerScreen),
    ];

    public async Task<IActionResult> OnPostUploadAsync([FromQuery] string? file, [FromQuery] string? parent)
    {
        await uploads.AddAsync(HttpContext, file, parent);
        TempData[NoticeKey] = "The upload is done. Give each image an alternative text.";
        return GoTo("/admin/files");
    }
}
