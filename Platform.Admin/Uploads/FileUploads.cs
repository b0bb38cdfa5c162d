using Microsoft.Extensions.Options;
using Platform.Apps;
using Platform.Content.Files;
using Platform.Content.Site;

namespace Platform.Admin.Uploads;

/// <summary>Stores the file in a request, for the admin UI and the management API alike.</summary>
public sealed class FileUploads(FileService files, IOptions<AppLimits> limits)
{
    public long MaxBytes => limits.Value.FileMegabytes * AppLimits.Megabyte;

    public string TooLarge =>
        $"The file is larger than {limits.Value.FileMegabytes} MB (Platform__Limits__FileMegabytes).";

    /// <param name="type">Null makes an image of what is one, and a file of anything else.</param>
    public Task<SiteNode> AddAsync(HttpContext context, string? name, string? parentId, NodeType? type = null)
    {
        var parent = string.IsNullOrEmpty(parentId) ? null : parentId;
        return StreamedUpload.ReadAsync(context, MaxBytes, TooLarge, (sentName, bytes) =>
            files.UploadAsync(name ?? sentName, Limited(bytes), parent, type, context.RequestAborted)
        );
    }

    public Task<SiteNode> ReplaceAsync(HttpContext context, string id) =>
        StreamedUpload.ReadAsync(context, MaxBytes, TooLarge, (_, bytes) =>
            files.ReplaceAsync(id, Limited(bytes), context.RequestAborted)
        );

    private FileSource Limited(Stream bytes) => new(bytes, MaxBytes, TooLarge);
}
