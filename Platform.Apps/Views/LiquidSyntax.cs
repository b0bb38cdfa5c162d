using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using Fluid;
using Platform.Apps.Http;
using Platform.Apps.Text;

namespace Platform.Apps.Views;

/// <summary>Liquid as page templates and apps' views both use it.</summary>
public static partial class LiquidSyntax
{
    private static readonly Lazy<FluidParser> LazyParser = new(() => new FluidParser());

    /// <summary>Fluid encodes nothing unless it is given this.</summary>
    public static HtmlEncoder Encoder { get; } = HtmlEncoder.Create(UnicodeRanges.All);

    /// <summary>Encodes only HTML's own five characters, so that line breaks and the like can still be found.</summary>
    public static string EncodeSparingly(string text) =>
        new StringBuilder(text)
            .Replace("&", "&amp;")
            .Replace("<", "&lt;")
            .Replace(">", "&gt;")
            .Replace("\"", "&quot;")
            .Replace("'", "&#39;")
            .ToString();

    /// <summary>Options with the host's own filters, for a context from <see cref="NewContext"/>.</summary>
    public static TemplateOptionsBuilder NewOptions()
    {
        var options = new TemplateOptionsBuilder();
        LiquidFilters.AddTo(options);
        LiquidDates.AddTo(options);
        return options;
    }

    public static TemplateContext NewContext(TemplateOptions options, AppRequest request)
    {
        var context = new TemplateContext(options);
        LiquidDates.Localise(context, request);
        return context;
    }

    /// <exception cref="TextException">The template has a mistake.</exception>
    public static IFluidTemplate Parse(string source)
    {
        // The parser recurses, and a native stack overflow would end the process.
        if (DeepestNesting(source) > 100)
        {
            throw new TextException("Blocks are nested more than 100 levels deep.");
        }

        if (LazyParser.Value.TryParse(source, out var template, out var error))
        {
            LiquidLiterals.Remember(template);
            return template;
        }

        var place = Place().Match(error);
        throw place.Success
            ? new TextException(
                $"Liquid error: {error[..place.Index]}",
                int.Parse(place.Groups[1].ValueSpan, CultureInfo.InvariantCulture),
                int.Parse(place.Groups[2].ValueSpan, CultureInfo.InvariantCulture)
            )
            : new TextException($"Liquid error: {error}");
    }

    private static int DeepestNesting(string source)
    {
        var depth = 0;
        var deepest = 0;
        foreach (Match tag in BlockTag().Matches(source))
        {
            var closes = tag.Groups[1].Length > 0;
            depth += closes ? -1 : 1;
            deepest = Math.Max(deepest, depth);
        }

        return deepest;
    }

    [GeneratedRegex(@" at \(([0-9]+):([0-9]+)\)")]
    private static partial Regex Place();

    [GeneratedRegex(@"\{%-?\s*(end)?(?:if|unless|for|case|capture|tablerow)\b")]
    private static partial Regex BlockTag();
}
