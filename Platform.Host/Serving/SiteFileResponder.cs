using Microsoft.Net.Http.Headers;
using Platform.Apps.Text;
using Platform.Content.Files;
using Platform.Content.Site;
using Platform.Host.Http;

namespace Platform.Host.Serving;

/// <summary>Sends an editor's file or image to a caller who is known to have access to it.</summary>
internal sealed class SiteFileResponder(FileService files, ScaledImages images)
{
    public async Task SendAsync(HttpContext context, SiteNode node, bool isPublic)
    {
        if (context.Request.Method is not ("GET" or "HEAD"))
        {
            await StaticContent.RefuseMethodAsync(context);
            return;
        }

        // Always revalidated, so that a new restriction or a deletion holds at once.
        var (facts, headers) = (node.Draft.File!, context.Response.Headers);
        var tag = new EntityTagHeaderValue($"\"{facts.Hash}\"");
        headers.CacheControl = isPublic ? StaticContent.Revalidate : $"private, {StaticContent.Revalidate}";
        if (context.Request.Headers.IfNoneMatch == tag.Tag.Value)
        {
            headers.ETag = tag.Tag.Value;
            context.Response.StatusCode = 304;
            return;
        }

        var disposition = new ContentDispositionHeaderValue(UntrustedFiles.IsShownInline(facts.MimeType) ? "inline" : "attachment");
        disposition.SetHttpFileName(node.Draft.Name);
        headers.ContentDisposition = disposition.ToString();
        var bytes = await images.ReadAsync(node, context.Request.Query[ScaledImages.Parameter].ToString()) ?? files.Read(node.Id);
        await Results.Bytes(bytes, UntrustedFiles.Neutralize(context.Response, MediaTypes.WithCharset(facts.MimeType)), entityTag: tag, enableRangeProcessing: true).ExecuteAsync(context);
    }
}
