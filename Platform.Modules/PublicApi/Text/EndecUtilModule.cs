using System.Net;
using System.Security;
using System.Text;
using System.Text.RegularExpressions;
using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Inputs;
using Platform.Apps.Nodes;
using Platform.Apps.Sandbox;
using Platform.Search.Text;

namespace Platform.Modules.PublicApi.Text;

internal static partial class EndecUtilModule
{
    private static readonly (string Method, Func<string, string?> Convert)[] Conversions =
    [
        ("escapeXML", SecurityElement.Escape),
        ("unEscapeXML", text => XmlEntity().Replace(text, entity => WebUtility.HtmlDecode(entity.Value))),
        ("unEscapeHTML4", WebUtility.HtmlDecode),
        ("encodeURL", text => Uri.EscapeDataString(text).Replace("%20", "+", StringComparison.Ordinal).Replace("%2A", "*", StringComparison.Ordinal).Replace("~", "%7E", StringComparison.Ordinal)),
        ("decodeURL", text => BrokenEscape().IsMatch(text) ? null : WebUtility.UrlDecode(text)),
        ("br", text => text.ReplaceLineEndings("<br />")),
        ("getBaseSubstitute", text => string.Concat(HtmlText.Tidy(text).Normalize(NormalizationForm.FormD).Where(char.IsAsciiLetterOrDigit))),
        ("escapeJcrName", NodeData.EscapeName),
        ("unEscapeJcrName", NodeData.UnescapeName),
        ("base64encode", text => Convert.ToBase64String(Encoding.UTF8.GetBytes(text))),
        ("base64decode", text => FromBase64(text) is { } bytes ? Encoding.UTF8.GetString(bytes) : null),
    ];

    public static HostShape Declare() => new HostShape("EndecUtil", Reads.Fixed)
        .Each(Conversions, (shape, each) => shape.Method(each.Method, call => Js.TextOrNull(call.OptionalText(0) is { } text ? each.Convert(text) : null)))
        .Method("base64encodeToString", call => call[0].IsNullish() ? JsValue.Null : Convert.ToBase64String(BytesIn(call, 0)))
        .Method("base64decodeToBytes", call => call.OptionalText(0) is { } text && FromBase64(text) is { } bytes ? JavaBytes(bytes) : JsValue.Null)
        .Method("escapeIdentifier", call => call.OptionalText(0) + call.OptionalText(1)?.Replace('.', '_'))
        .Method("unEscapeIdentifier", call => (call.OptionalText(0) ?? "", call.OptionalText(1) ?? "") is var (prefix, id)
            ? id[(id.StartsWith(prefix, StringComparison.Ordinal) ? prefix.Length : 0)..].Replace('_', '.')
            : "");

    /// <summary>Java's bytes have a sign.</summary>
    public static JsValue JavaBytes(byte[] bytes) => Invocation.Current.Engine.Construct("Int8Array", Js.Bytes(bytes).Member("buffer"));

    public static byte[] BytesIn(HostCall call, int argument) =>
        call[argument].ToBytes() ?? JavaIterator.ItemsOf(call[argument])?.Select(each => (byte)(int)each.ToNumber()).ToArray() ?? throw call.Mistake("it takes an array of bytes");

    // Java takes a text without its padding.
    private static byte[]? FromBase64(string text) =>
        text.Trim() is var bare && (System.Buffers.Text.Base64.IsValid(bare) ? bare : bare.PadRight((bare.Length + 3) / 4 * 4, '=')) is var padded && System.Buffers.Text.Base64.IsValid(padded)
            ? Convert.FromBase64String(padded)
            : null;

    [GeneratedRegex("&(?:lt|gt|quot|amp|apos|#[0-9]+|#[xX][0-9a-fA-F]+);")]
    private static partial Regex XmlEntity();

    [GeneratedRegex("%(?![0-9a-fA-F]{2})")]
    private static partial Regex BrokenEscape();
}
