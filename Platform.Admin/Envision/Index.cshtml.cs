using Microsoft.AspNetCore.Mvc;
using Platform.Admin.Uploads;
using Platform.Admin.Wording;
using Platform.Content.Envision;

namespace Platform.Admin.Envision;

internal sealed class IndexModel(EnvisionUploads uploads, EnvisionFiles store) : AdminPage
{
    public IReadOnlyList<EnvisionFileView> Files => uploads.Files;

    public async Task<IActionResult> OnPostUploadAsync([FromQuery] string? file)
    {
        var leftOut = (await uploads.SaveAsync(HttpContext, file)).LeftOut;
        var examples = string.Join(", ", leftOut.Take(3).Select(Path.GetFileName));
        var rest = leftOut.Count == 0 ? "" : " " + Words.Of("Envision.LeftOut", leftOut.Count, examples);
        TempData[NoticeKey] = Words.Of("Envision.Saved") + rest;
        return GoTo("/admin/envision");
    }

    public Task<IActionResult> OnPostRemoveAsync() => ChangeAsync(store.RemoveAllAsync, Words.Of("Envision.Removed"));
}
