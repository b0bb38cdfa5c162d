using System.Globalization;
using System.Net.Http.Headers;
using System.Text;
using System.Xml;
using Jint.Native;
using Jint.Runtime;
using Jint.Runtime.Descriptors;
using Platform.Apps.Bindings;
using Platform.Apps.Http;
using Platform.Apps.Nodes;
using Platform.Apps.Outbound;
using Platform.Apps.Text;

namespace Platform.Modules.Outbound;

/// <summary>The arguments for either <c>done</c> or <c>fail</c>.</summary>
internal sealed record RequesterAnswer(bool Succeeded, JsValue[] Arguments)
{
    public static RequesterAnswer Failure(int code, string message, params (string, JsValue)[] more) =>
        new(false, [message, Js.Object([("statusCode", code), .. more, .. more.Length == 0 ? [("statusMessage", message)] : Array.Empty<(string, JsValue)>()])]);

    public static RequesterAnswer Of(OutboundResponse response, JsValue options)
    {
        if (response.Status is < 200 or >= 300)
        {
            List<(string, JsValue)> status = [("statusMessage", response.StatusText), ("headers", HeadersOf(response.Headers))];
            if (MediaTypes.WithoutParameters(response.Header("content-type")).EndsWith("json", StringComparison.Ordinal) && JsonOrNull(TextOf(response, options)) is { } body)
            {
                status.Add(("body", body));
            }

            return Failure(response.Status, $"{response.Url.Authority} answered {response.Status} {response.StatusText}".TrimEnd(), [.. status]);
        }

        var dataType = options.Member("dataType") is var given && given.IsTruthy() ? given.ToText().ToLowerInvariant() : "json";
        var result = dataType switch
        {
            "file" => NodeObject.Create(NodeData.OfTemporaryFile(FileOf(response))),
            "text" => TextOf(response, options),
            "json" or "xml" when response.Body.AsSpan().Trim(" \r\n\t"u8).IsEmpty => JsValue.Null,
            "json" => JsonOrNull(TextOf(response, options)),
            "xml" => XmlOrNull(response, options),
            _ => throw new OutboundException("ERR_INVALID_ARG_VALUE", $"The dataType '{dataType}' is none of json, text, xml and file."),
        };
        return result is null
            ? Failure(-1, $"The answer from {response.Url.Authority} is not {dataType.ToUpperInvariant()}. Set dataType to 'text' to read it as it is.")
            : new(true, [result, response.Status, HeadersOf(response.Headers)]);
    }

    /// <summary>Each can be read as <c>content-type</c> or <c>Content-Type</c>.</summary>
    public static JsValue HeadersOf(IEnumerable<KeyValuePair<string, string>> headers)
    {
        var result = Js.Object();
        foreach (var same in headers.GroupBy(header => header.Key, header => header.Value, StringComparer.OrdinalIgnoreCase))
        {
            var (value, lower) = (string.Join(", ", same), same.Key.ToLowerInvariant());
            foreach (var name in new[] { lower, CultureInfo.InvariantCulture.TextInfo.ToTitleCase(lower), same.Key })
            {
                result.DefineOwnProperty(name, new PropertyDescriptor(value, writable: true, enumerable: name == same.Key, configurable: true));
            }
        }

        return result;
    }

    private static Encoding? CharsetOf(OutboundResponse response, JsValue options) =>
        new[] { MediaTypes.CharsetOf(response.Header("content-type")), options.Member("fallbackCharset") is JsString fallback ? fallback.ToString() : null }
            .OfType<string>().Select(TextDecoding.EncodingNamed).FirstOrDefault(found => found is not null);

    // A byte-order mark wins, and a bad byte becomes U+FFFD.
    private static string TextOf(OutboundResponse response, JsValue options)
    {
        var charset = (Encoding)(CharsetOf(response, options) ?? Encoding.UTF8).Clone();
        charset.DecoderFallback = new DecoderReplacementFallback("\uFFFD");
        using var reader = new StreamReader(new MemoryStream(response.Body), charset);
        return reader.ReadToEnd();
    }

    private static JsValue? JsonOrNull(string text)
    {
        try
        {
            return Js.FromJson(text);
        }
        catch (JavaScriptException)
        {
            return null;
        }
    }

    private static JsValue? XmlOrNull(OutboundResponse response, JsValue options)
    {
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, IgnoreComments = true, IgnoreProcessingInstructions = true };
        try
        {
            // With no charset from outside, the document's own declaration decides.
            using var reader = CharsetOf(response, options) is null ? XmlReader.Create(new MemoryStream(response.Body), settings) : XmlReader.Create(new StringReader(TextOf(response, options)), settings);
            return XmlAsJson.Read(reader);
        }
        catch (XmlException)
        {
            return null;
        }
    }

    private static AppFile FileOf(OutboundResponse response)
    {
        var named = ContentDispositionHeaderValue.TryParse(response.Header("content-disposition"), out var disposition) ? disposition.FileNameStar ?? disposition.FileName?.Trim('"') : null;
        var name = (named ?? Uri.UnescapeDataString(response.Url.AbsolutePath)).Split('/', '\\')[^1] is [_, ..] last ? last : "file";
        return AppFile.InMemory(name, response.Body) with { ContentType = response.Header("content-type") ?? MediaTypes.OfFile(name), Untrusted = true };
    }
}
