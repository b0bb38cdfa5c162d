using System.Text.RegularExpressions;
using Platform.Apps.Bindings;
using Platform.Apps.Inputs;
using Platform.Apps.Text;

namespace Platform.Modules.PublicApi.Text;

internal static class MimeTypeUtilModule
{
    private static readonly (string Kind, string Pattern)[] Kinds =
    [
        ("Image", "^image/"), ("Text", "^text/"), ("Video", "^video/"), ("Audio", "^audio/"), ("Font", "font"), ("Xml", "^application/.*xml$"), ("Json", "[/+]json$"),
        ("Compressed", "zip|compress|x-g?tar$|x-rar"), ("MSWord", "ms-?word|wordprocessingml"), ("MSExcel", "ms-excel|spreadsheetml"), ("MSPowerpoint", "ms-powerpoint|presentationml"),
        ("MSOffice", "ms-?word|ms-excel|ms-powerpoint|officedocument"),
    ];

    public static HostShape Declare() => new HostShape("MimeTypeUtil", Reads.Fixed)
        .Value("GENERIC_MIME_TYPE", _ => MediaTypes.Binary)
        .Method("getMimeType", call => Js.TextOrNull(TypeIn(call) ?? call.OptionalText(1)))
        .Method("getExtension", call => Js.TextOrNull(MediaTypes.ExtensionOf(call.OptionalText(0) ?? "") ?? call.OptionalText(1)))
        .Method("isJsonMime", call => MediaTypes.WithoutParameters(call.OptionalText(0)).Split('/', '+') is [_, .., "json"])
        .Each(Kinds, (shape, each) => shape.Method($"is{each.Kind}Type", call => Regex.IsMatch(TypeIn(call) ?? "", each.Pattern)));

    /// <summary>Takes an extension, or anything that ends with one.</summary>
    private static string? TypeIn(HostCall call) => MediaTypes.Find($".{call.OptionalText(0)?.Trim()}");
}
