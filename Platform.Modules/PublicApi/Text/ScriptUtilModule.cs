using Jint;
using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Bundles;
using Platform.Apps.Inputs;
using Platform.Apps.Nodes;
using Platform.Modules.PublicApi.Reading;
using Platform.Search.Text;

namespace Platform.Modules.PublicApi.Text;

internal static class ScriptUtilModule
{
    private static readonly string[] Units = ["B", "kB", "MB", "GB", "TB"];

    public static HostShape Declare() => new HostShape("ScriptUtil", Reads.Fixed)
        .With(DateModules.AddFormatting)
        .Method("getFormatPattern", DateModules.EditorPattern)
        .Method("getTrue", _ => true)
        .Method("getFalse", _ => false)
        .Method("getNull", _ => JsValue.Null)
        .Method("swallow", _ => JsValue.Undefined)
        .Method("getNonNull", call => call[0].IsNullish() ? Otherwise(call) : call[0])
        .Method("getNonBlank", call => string.IsNullOrWhiteSpace(call.OptionalText(0)) ? Otherwise(call) : call[0])
        .Method("isEmpty", call => string.IsNullOrEmpty(call.OptionalText(0)))
        .Method("isNotEmpty", call => !string.IsNullOrEmpty(call.OptionalText(0)))
        .Method("isBlank", call => string.IsNullOrWhiteSpace(call.OptionalText(0)))
        .Method("isNotBlank", call => !string.IsNullOrWhiteSpace(call.OptionalText(0)))
        .Method("isTrue", call => PropertyValues.Flag(call.OptionalText(0)) == true)
        .Method("isFalse", call => PropertyValues.Flag(call.OptionalText(0)) == false)
        .Method("trimToNull", call => call.OptionalText(0)?.Trim() is [_, ..] text ? text : JsValue.Null)
        .Method("trimToEmpty", call => call.OptionalText(0)?.Trim() ?? "")
        .Method("flatten", call => Js.TextOrNull(call.OptionalText(0) is { } text ? HtmlText.Tidy(text) : null))
        .Method("getList", call => JavaList.Create(JavaIterator.Take(call[0])))
        .Each(["joinArray", "joinCollection"], (shape, method) => shape.Method(method, call =>
            Js.Array(JavaIterator.Take(call[0])) is var items ? items.Member("join").Call(items, [call.OptionalText(1) ?? ""]) : JsValue.Null))
        .Each(["Int", "Long"], (shape, type) => shape.Method($"stringTo{type}", call => PropertyValues.Whole(call.OptionalText(0)) ?? 0))
        .Each(["Double", "Float"], (shape, type) => shape.Method($"stringTo{type}", call => PropertyValues.Number(call.OptionalText(0)) ?? 0))
        .Method("messageFormat", call => AppTexts.Fill(call.OptionalText(0) ?? "", [.. JavaIterator.Take(call[1]).Select(Js.ToText)]))
        .Method("getHumanPresentableSize", Size)
        .Lacking("getInstance", "getSystemProperty");

    private static JsValue Otherwise(HostCall call) => call.Arguments.Length > 1 ? call[1] : "";

    private static JsValue Size(HostCall call)
    {
        var step = Math.Clamp((int)Math.Log(Math.Max(1, call[0].ToNumber()), 1024), 0, Units.Length - 1);
        return string.Create(JavaLocale.CultureOf(call.Invocation.Request.Language), $"{call[0].ToNumber() / Math.Pow(1024, step):0.#} {Units[step]}");
    }
}
