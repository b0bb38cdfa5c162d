using Platform.Admin.Wording;
using Platform.Content.Redirects;

namespace Platform.Admin.Redirects;

/// <summary>What editors are told about redirects, in the admin UI and the API.</summary>
public static class RedirectWords
{
    private const int LinesNamed = 5;
    private const int LettersShown = 150;

    /// <summary>Null if it simply works.</summary>
    public static string? WarningOf(SavedRedirect saved)
    {
        var replaced = saved.Replaced is { } url ? Words.Of("Redirects.Replaced", Brief(url)) : null;
        return Joined([replaced, Explanation(saved.State)]);
    }

    /// <summary>Null if all of them simply work.</summary>
    public static string? WarningOf(ImportedRedirects imported, RedirectFile file) =>
        Joined([
            file.IsEncodingGuessed ? Words.Of("Redirects.EncodingGuessed") : null,
            .. imported.Idle.Select(lines => $"{LinesText([.. lines])} {Explanation(lines.Key)}"),
        ]);

    /// <summary>An address for a notice, which travels in a cookie.</summary>
    internal static string Brief(string address)
    {
        var letters = LocalAddress.Readable(address).EnumerateRunes().ToList();
        return string.Concat(letters.Take(LettersShown)) + (letters.Count > LettersShown ? "…" : "");
    }

    internal static string? Badge(RedirectState state) =>
        state switch
        {
            RedirectState.Covered => Words.Of("Redirects.Covered"),
            RedirectState.Restricted => Words.Of("Redirects.Restricted"),
            RedirectState.Unpublished => Words.Of("Redirects.Unpublished"),
            RedirectState.Deleted => Words.Of("Redirects.Gone"),
            RedirectState.Missing => Words.Of("Redirects.Nowhere"),
            RedirectState.Loop => Words.Of("Redirects.Loop"),
            _ => null,
        };

    internal static string? Explanation(RedirectState state) =>
        state switch
        {
            RedirectState.Covered => Words.Of("Redirects.CoveredHint"),
            RedirectState.Restricted => Words.Of("Redirects.RestrictedHint"),
            RedirectState.Unpublished => Words.Of("Redirects.UnpublishedHint"),
            RedirectState.Deleted => Words.Of("Redirects.GoneHint"),
            RedirectState.Missing => Words.Of("Redirects.NowhereHint"),
            RedirectState.Loop => Words.Of("Redirects.LoopHint"),
            _ => null,
        };

    private static string LinesText(int[] lines)
    {
        var named = string.Join(", ", lines.Take(LinesNamed));
        return lines.Length switch
        {
            1 => Words.Of("Redirects.Line", named),
            <= LinesNamed => Words.Of("Redirects.Lines", named),
            _ => Words.Of("Redirects.LinesAndMore", named, lines.Length - LinesNamed),
        };
    }

    private static string? Joined(string?[] sentences) =>
        string.Join(' ', sentences.OfType<string>()) is { Length: > 0 } text ? text : null;
}
