using System.Globalization;
using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Inputs;
using Platform.Apps.Sandbox;

namespace Platform.Apps.Nodes;

/// <summary>A <c>java.util.Locale</c>. It holds a language tag such as <c>sv-SE</c>.</summary>
public static class JavaLocale
{
    private static readonly HostShape Shape = new HostShape("Locale", Reads.Fixed)
        .Method("getLanguage", call => LanguageOf(Self(call)))
        .Method("getCountry", call => Self(call).Split('-').Skip(1).FirstOrDefault(part => part.Length == 2)?.ToUpperInvariant() ?? "")
        .Method("getISO3Language", call => CultureOf(Self(call)).ThreeLetterISOLanguageName)
        .Method("getDisplayLanguage", call => LanguageName(Self(call), TagIn(call, 0)))
        .Method("toLanguageTag", call => Self(call))
        .Method("equals", call => Self(call) == HostShape.StateOf<Tag>(call[0])?.Text)
        .Method("toJSON", call => Self(call).Replace('-', '_'), enumerable: false)
        .Method("toString", call => Self(call).Replace('-', '_'), enumerable: false);

    public static JsValue Create(string tag) => Shape.Create(Invocation.Current.Engine, new Tag(tag.Replace('_', '-')));

    /// <summary>The argument, which is a locale or its name, or else the current one.</summary>
    public static string TagIn(HostCall call, int argument) => call.OptionalText(argument)?.Replace('_', '-') ?? call.Invocation.Request.Language;

    public static string LanguageOf(string tag) => tag.Split('-')[0].ToLowerInvariant();

    /// <summary>English for a tag that is unknown.</summary>
    public static CultureInfo CultureOf(string tag)
    {
        try
        {
            return CultureInfo.GetCultureInfo(tag, predefinedOnly: true);
        }
        catch (CultureNotFoundException)
        {
            return tag.Contains('-') ? CultureOf(LanguageOf(tag)) : CultureInfo.GetCultureInfo("en");
        }
    }

    public static string LanguageName(string tag, string displayTag)
    {
        // .NET names a culture in the thread's language, and in no other way.
        var before = CultureInfo.CurrentUICulture;
        CultureInfo.CurrentUICulture = CultureOf(displayTag);
        var name = CultureOf(LanguageOf(tag)).DisplayName;
        CultureInfo.CurrentUICulture = before;
        return name;
    }

    private static string Self(HostCall call) => HostShape.Self<Tag>(call).Text;

    private sealed record Tag(string Text);
}
