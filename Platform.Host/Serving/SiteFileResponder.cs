using System.Text;
using Microsoft.Net.Http.Headers;
using Platform.Apps.Text;
using Platform.Content;
using Platform.Content.Files;
using Platform.Content.Images;
using Platform.Content.Site;
using Platform.Host.Http;

namespace Platform.Host.Serving;

/// <summary>Sends an editor's file or image to a caller who is known to have access to it.</summary>
internal sealed class SiteFileResponder(FileService files, ImageCopies copies)
{
    public async Task SendAsync(HttpContext context, SiteNode node, bool isPublic)
    {
        if (context.Request.Method is not ("GET" or "HEAD"))
        {
            await StaticContent.RefuseMethodAsync(context);
            return;
        }

        // Always revalidated, so that a new restriction or a deletion holds at once.
        var headers = context.Response.Headers;
        var size = context.Request.Query[ScaledImages.Parameter].ToString();
        var tag = TagOf(node.Draft.File!, size);
        headers.CacheControl = isPublic ? StaticContent.Revalidate : $"private, {StaticContent.Revalidate}";
        if (context.Request.Headers.IfNoneMatch == tag.Tag.Value)
        {
            headers.ETag = tag.Tag.Value;
            context.Response.StatusCode = 304;
            return;
        }

        try
        {
            await SendContentsAsync(context, node, size, tag);
        }
        catch (ScalingBusyException busy)
        {
            headers.RetryAfter = "5";
            await Problems.WriteAsync(context, 503, busy.Message);
        }
    }

    // A picture's differs from the one that 0.1.0 sent, so that caches let go of what they hold with a position in it.
    private static EntityTagHeaderValue TagOf(FileFacts file, string size)
    {
        var isPicture = file.MimeType.StartsWith("image/", StringComparison.Ordinal);
        var version = isPicture ? ContentHash.Of(Encoding.UTF8.GetBytes($"{file.Hash} {size}")) : file.Hash;
        return new($"\"{version}\"");
    }

    private async Task SendContentsAsync(HttpContext context, SiteNode node, string size, EntityTagHeaderValue tag)
    {
        var facts = node.Draft.File!;
        var copy = await copies.OpenAsync(node, size, context.RequestAborted);
        await using var contents = copy?.Contents ?? await files.OpenAsync(node.Id, facts, context.RequestAborted);

        var mimeType = copy?.MimeType ?? facts.MimeType;
        var isInline = UntrustedFiles.IsShownInline(mimeType);
        var disposition = new ContentDispositionHeaderValue(isInline ? "inline" : "attachment");
        disposition.SetHttpFileName(copy?.FileName ?? node.Draft.Name);
        context.Response.Headers.ContentDisposition = disposition.ToString();
        var type = UntrustedFiles.Neutralize(context.Response, MediaTypes.WithCharset(mimeType));
        await Results.Stream(contents, type, entityTag: tag, enableRangeProcessing: true).ExecuteAsync(context);
    }
}
