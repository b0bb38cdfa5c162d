using System.Net;
using System.Text.RegularExpressions;
using Fluid;
using Fluid.Filters;
using Fluid.Values;

namespace Platform.Apps.Views;

/// <summary>
/// Makes Fluid's filters encode everything exactly once. By themselves they do not tell text from markup, so they
/// encode some things twice and others not at all.
/// </summary>
internal static partial class LiquidFilters
{
    public static void AddTo(TemplateOptionsBuilder options)
    {
        options.AddFilter("strip_html", StripHtml);
        options.AddFilter("newline_to_br", NewlineToBr);
        options.AddFilter("join", Join);
        options.AddFilter("split", Split);

        options.AddFilter("append", Inserting(StringFilters.Append));
        options.AddFilter("prepend", Inserting(StringFilters.Prepend));
        options.AddFilter("replace", Replacing(StringFilters.Replace));
        options.AddFilter("replace_first", Replacing(StringFilters.ReplaceFirst));
        options.AddFilter("replace_last", Replacing(StringFilters.ReplaceLast));

        options.AddFilter("remove", Editing(StringFilters.Remove));
        options.AddFilter("remove_first", Editing(StringFilters.RemoveFirst));
        options.AddFilter("remove_last", Editing(StringFilters.RemoveLast));
        options.AddFilter("capitalize", Editing(StringFilters.Capitalize));
        options.AddFilter("downcase", Editing(StringFilters.Downcase));
        options.AddFilter("upcase", Editing(StringFilters.Upcase));
        options.AddFilter("slice", Editing(StringFilters.Slice));
        options.AddFilter("truncate", Shortening(StringFilters.Truncate));
        options.AddFilter("truncatewords", Shortening(StringFilters.TruncateWords));

        options.AddFilter("escape", Reading(MiscFilters.Escape));
        options.AddFilter("h", Reading(MiscFilters.Escape));
        options.AddFilter("url_encode", Reading(MiscFilters.UrlEncode));
        options.AddFilter("url_decode", Reading(MiscFilters.UrlDecode));
        options.AddFilter("base64_encode", Reading(MiscFilters.Base64Encode));
        options.AddFilter("base64_url_safe_encode", Reading(MiscFilters.Base64UrlSafeEncode));
        options.AddFilter("handle", Reading(MiscFilters.Handleize));
        options.AddFilter("handleize", Reading(MiscFilters.Handleize));
        options.AddFilter("json", Reading(MiscFilters.Json));
        options.AddFilter("size", Reading(ArrayFilters.Size));
    }

    /// <summary>A filter that makes something else of a text.</summary>
    private static FilterDelegate Reading(FilterDelegate filter) =>
        (input, arguments, context) => filter(new LiquidText(context).Decoded(input), arguments, context);

    /// <summary>A filter that changes or counts characters, and so must not see an entity as several.</summary>
    private static FilterDelegate Editing(FilterDelegate filter) =>
        async (input, arguments, context) =>
        {
            var text = new LiquidText(context);
            if (!text.IsEncodedText(input))
            {
                return await filter(input, arguments, context);
            }

            var edited = await filter(text.Decoded(input), Converted(arguments, Unescaped), context);
            return LiquidText.Encoded(text.Of(edited));

            FluidValue Unescaped(FluidValue value) => StringValue.Create(WebUtility.HtmlDecode(text.Of(value)));
        };

    /// <summary>A filter that cuts, and ends with an ellipsis that the template may choose.</summary>
    private static FilterDelegate Shortening(FilterDelegate filter) =>
        (input, arguments, context) =>
        {
            var text = new LiquidText(context);
            var hasTags = LiquidText.IsMarkup(input) && !text.IsEncodedText(input);
            return Editing(filter)(input, hasTags ? Converted(arguments, text.AsMarkup) : arguments, context);
        };

    private static FilterDelegate Inserting(FilterDelegate filter) =>
        (input, arguments, context) =>
        {
            var text = new LiquidText(context);
            return LiquidText.IsMarkup(input) || text.NeedsMarkup(input) || text.NeedsMarkup(arguments.At(0))
                ? filter(text.AsMarkup(input), Converted(arguments, text.AsMarkup), context)
                : filter(input, arguments, context);
        };

    private static FilterDelegate Replacing(FilterDelegate filter) =>
        (input, arguments, context) =>
        {
            var text = new LiquidText(context);
            var (sought, inserted) = (arguments.At(0), arguments.At(1));
            if (LiquidText.IsMarkup(input) && !text.IsEncodedText(input))
            {
                return filter(input, new(sought, text.AsMarkup(inserted)), context);
            }

            if (!text.NeedsMarkup(inserted))
            {
                return Editing(filter)(input, arguments, context);
            }

            var encoded = LiquidText.Encoded(text.Of(text.Decoded(input)));
            var encodedSought = LiquidText.Encoded(WebUtility.HtmlDecode(text.Of(sought)));
            return filter(encoded, new(encodedSought, text.AsMarkup(inserted)), context);
        };

    private static FilterArguments Converted(FilterArguments arguments, Func<FluidValue, FluidValue> convert)
    {
        var values = Enumerable.Range(0, arguments.Count).Select(arguments.At);
        return new([.. values.Select(value => value is StringValue or ArrayValue ? convert(value) : value)]);
    }

    /// <summary>The result is encoded text, so it is safe even where a template adds <c>raw</c>.</summary>
    private static ValueTask<FluidValue> StripHtml(FluidValue input, FilterArguments arguments, TemplateContext context)
    {
        var withoutTags = Tags().Replace(input.ToStringValue(context), "");
        return new(LiquidText.Encoded(WebUtility.HtmlDecode(withoutTags)));
    }

    private static ValueTask<FluidValue> NewlineToBr(
        FluidValue input,
        FilterArguments arguments,
        TemplateContext context
    ) => StringFilters.NewLineToBr(new LiquidText(context).AsMarkup(input), arguments, context);

    private static async ValueTask<FluidValue> Join(
        FluidValue input,
        FilterArguments arguments,
        TemplateContext context
    )
    {
        var text = new LiquidText(context);
        if (input is not ArrayValue { Values: var items })
        {
            return input is StringValue ? input : await ArrayFilters.Join(input, arguments, context);
        }

        if (!items.Any(LiquidText.IsMarkup) && !text.NeedsMarkup(arguments.At(0)))
        {
            return await ArrayFilters.Join(input, arguments, context);
        }

        var parts = ArrayValue.Create([.. items.Select(text.AsMarkup)]);
        return LiquidText.Markup(text.Of(await ArrayFilters.Join(parts, Converted(arguments, text.AsMarkup), context)));
    }

    private static async ValueTask<FluidValue> Split(
        FluidValue input,
        FilterArguments arguments,
        TemplateContext context
    )
    {
        var text = new LiquidText(context);
        var parts = (ArrayValue)await StringFilters.Split(text.Decoded(input), arguments, context);
        if (!LiquidText.IsMarkup(input))
        {
            return parts;
        }

        Func<string, FluidValue> likeInput = text.IsEncodedText(input) ? LiquidText.Encoded : LiquidText.Markup;
        return ArrayValue.Create([.. parts.Values.Select(part => likeInput(text.Of(part)))]);
    }

    [GeneratedRegex(
        """<!--.*?-->|<script\b.*?</script>|<style\b.*?</style>|<[a-z/!?](?:[^<>"]|"[^"]*")*>""",
        RegexOptions.IgnoreCase | RegexOptions.Singleline | RegexOptions.NonBacktracking
    )]
    private static partial Regex Tags();
}
