using System.Net;
using Fluid;
using Fluid.Values;

namespace Platform.Apps.Views;

/// <summary>A Liquid string is text, which is encoded when it is written, or markup, which is written as it is.</summary>
internal readonly struct LiquidText(TemplateContext context)
{
    public static FluidValue Markup(string html) => StringValue.Create(html, encode: false);

    public static FluidValue Encoded(string text) => Markup(LiquidSyntax.EncodeSparingly(text));

    public static bool IsMarkup(FluidValue value) => value is StringValue { Encode: false };

    public string Of(FluidValue value) => value.ToStringValue(context);

    /// <summary>Markup that is only text, as <c>escape</c>, <c>strip_html</c> and many a <c>capture</c> give.</summary>
    public bool IsEncodedText(FluidValue value) => IsMarkup(value) && !Of(value).AsSpan().ContainsAny('<', '"', '\'');

    /// <summary>The characters that a reader sees in encoded text. Anything else stays as it is.</summary>
    public FluidValue Decoded(FluidValue value) =>
        IsEncodedText(value) ? StringValue.Create(WebUtility.HtmlDecode(Of(value))) : value;

    /// <summary>For putting a value among markup.</summary>
    public FluidValue AsMarkup(FluidValue value)
    {
        if (IsMarkup(value) && !IsEncodedText(value))
        {
            return value;
        }

        return LiquidLiterals.IsAuthored(value) ? Markup(Of(value)) : Encoded(Of(Decoded(value)));
    }

    /// <summary>Whether what it is joined with must become markup too.</summary>
    public bool NeedsMarkup(FluidValue value)
    {
        if (!IsMarkup(value) && !LiquidLiterals.IsShown(value))
        {
            return false;
        }

        var html = Of(value);
        return (html.Length > 1 && html.Contains('<')) || WebUtility.HtmlDecode(html) != html;
    }
}
