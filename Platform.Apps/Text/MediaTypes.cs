using System.Text;
using Microsoft.AspNetCore.StaticFiles;
using Microsoft.Net.Http.Headers;

namespace Platform.Apps.Text;

public static class MediaTypes
{
    public const string Binary = "application/octet-stream";
    public const string Html = "text/html; charset=utf-8";
    public const string Json = "application/json; charset=utf-8";
    public const string PlainText = "text/plain; charset=utf-8";

    private static readonly FileExtensionContentTypeProvider Known = new()
    {
        Mappings = { [".csv"] = "text/csv", [".map"] = "application/json", [".text"] = "text/plain", [".xml"] = "application/xml" },
    };

    public static string OfFile(string name) => Known.TryGetContentType(name, out var type) ? type : Binary;

    /// <summary>Takes a media type as it is, and looks up an extension given with or without its dot.</summary>
    public static string Resolve(string typeOrExtension) => typeOrExtension.Contains('/') ? typeOrExtension : OfFile($".{typeOrExtension}");

    public static string WithoutParameters(string? contentType) => (contentType ?? "").Split(';')[0].Trim().ToLowerInvariant();

    public static string? CharsetOf(string? contentType) =>
        MediaTypeHeaderValue.TryParse(contentType, out var parsed) ? parsed.Charset.Value : null;

    /// <summary>Says UTF-8 for a text type that names no charset.</summary>
    public static string WithCharset(string contentType) =>
        (contentType.StartsWith("text/", StringComparison.OrdinalIgnoreCase) || WithoutParameters(contentType) == "application/json") && CharsetOf(contentType) is null
            ? $"{contentType}; charset=utf-8"
            : contentType;

    internal static Encoding EncodingOf(string contentType) =>
        contentType is not (Html or Json) && CharsetOf(contentType) is { } charset ? TextDecoding.EncodingNamed(charset) ?? Encoding.UTF8 : Encoding.UTF8;
}
