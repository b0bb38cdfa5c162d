using System.IO.Compression;
using System.Runtime.CompilerServices;
using Microsoft.Net.Http.Headers;
using Platform.Apps.Text;

namespace Platform.Host.Http;

/// <summary>Sends a file from memory, with validators, ranges and compression.</summary>
internal static class StaticContent
{
    public const string Immutable = "public, max-age=31536000, immutable";
    public const string Revalidate = "no-cache";

    // Kept for as long as the original is.
    private static readonly ConditionalWeakTable<byte[], byte[]> Compressed = [];

    public static Task SendAsync(HttpContext context, string name, byte[] bytes, string hash, string cacheControl) =>
        SendAsAsync(context, MediaTypes.WithCharset(MediaTypes.OfFile(name)), bytes, hash, cacheControl);

    public static Task SendAsAsync(HttpContext context, string type, byte[] bytes, string hash, string cacheControl)
    {
        if (context.Request.Method is not ("GET" or "HEAD"))
        {
            return RefuseMethodAsync(context);
        }

        var headers = context.Response.Headers;
        headers.CacheControl = cacheControl;
        if (bytes.Length > 1000 && (MediaTypes.CharsetOf(type) is not null || type == "image/svg+xml"))
        {
            headers.Vary = HeaderNames.AcceptEncoding;
            if (AcceptsGzip(context.Request))
            {
                headers.ContentEncoding = "gzip";
                bytes = Compressed.GetValue(bytes, Gzip);
                hash = $"{hash}-gzip";
            }
        }

        // As a stream, since Results.Bytes would give each slow reader a copy of it all.
        var stream = new MemoryStream(bytes, writable: false);
        var tag = new EntityTagHeaderValue($"\"{hash}\"");
        return Results.Stream(stream, type, entityTag: tag, enableRangeProcessing: true).ExecuteAsync(context);
    }

    public static Task RefuseMethodAsync(HttpContext context)
    {
        context.Response.Headers.Allow = "GET, HEAD";
        return Problems.WriteAsync(context, 405, "Files can only be read.");
    }

    private static bool AcceptsGzip(HttpRequest request) =>
        request.Headers.Range.Count == 0
        && request.GetTypedHeaders().AcceptEncoding.Any(coding => coding.Value == "gzip" && coding.Quality != 0);

    private static byte[] Gzip(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
        {
            gzip.Write(bytes);
        }

        return packed.ToArray();
    }
}
