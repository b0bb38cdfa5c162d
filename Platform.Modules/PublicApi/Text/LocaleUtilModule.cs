using System.Globalization;
using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Inputs;
using Platform.Apps.Nodes;

namespace Platform.Modules.PublicApi.Text;

internal static class LocaleUtilModule
{
    public static HostShape Declare() => new HostShape("LocaleUtil", Reads.Fixed)
        .Method("getAvailableLocales", _ => JavaList.Create(CultureInfo.GetCultures(CultureTypes.AllCultures).Where(culture => culture.Name.Length > 0).Select(culture => JavaLocale.Create(culture.Name))))
        .Each(["", "ByString"], (shape, form) => shape
            .Method($"getNativeLanguageName{form}", Given((tag, _) => JavaLocale.LanguageName(tag, tag)))
            .Method($"getLocalizedLanguageName{form}", Given((tag, call) => JavaLocale.LanguageName(tag, JavaLocale.TagIn(call, 1)))))
        .Method("getLocaleByString", Given((tag, _) => JavaLocale.Create(tag)))
        .Method("getLanguageTag", Given((tag, _) => tag))
        .Method("getNormalizedLanguage", Given((tag, _) => JavaLocale.LanguageOf(tag)))
        .Method("isRTL", call => JavaLocale.CultureOf(call.OptionalText(0)?.Replace('_', '-') ?? "en").TextInfo.IsRightToLeft)
        .Method("resolveCountryLocale", Given((tag, _) => JavaLocale.Create(tag.Contains('-') ? tag : CultureInfo.CreateSpecificCulture(JavaLocale.CultureOf(tag).Name).Name)));

    private static Func<HostCall, JsValue> Given(Func<string, HostCall, JsValue> body) => call => string.IsNullOrWhiteSpace(call.OptionalText(0)) ? JsValue.Null : body(JavaLocale.TagIn(call, 0), call);
}
