using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using Platform.Content.Site;

namespace Platform.Content.Redirects;

/// <summary>
/// A path and a query on this site, in the form in which redirects compare them. Any text can be read as one, since
/// links to an old site hold Latin-1 escapes and stray percent signs.
/// </summary>
public sealed partial class LocalAddress
{
    private static readonly Uri AnyOrigin = new("http://site.invalid");

    private LocalAddress(string path, string query, string fragment)
    {
        var trimmed = Decoded(path).TrimEnd('/');
        Path = trimmed.Length > 0 ? trimmed : "/";
        Query = query;
        Fragment = fragment;
    }

    /// <summary>Decoded, and without a slash at the end.</summary>
    public string Path { get; }

    /// <summary>As it was written, without the question mark.</summary>
    public string Query { get; }

    /// <summary>Empty, or from the number sign on.</summary>
    internal string Fragment { get; }

    /// <summary>Each as <c>name=value</c>, in one spelling.</summary>
    internal HashSet<string> Parameters => field ??= [.. PairsOf(Query).Select(Canonical)];

    /// <summary>The same for every spelling of the address.</summary>
    internal string Id => field ??= HashOf(Path.ToUpperInvariant(), Parameters.Order(StringComparer.Ordinal));

    public static LocalAddress Of(string path, string query) => new(path, query, "");

    /// <param name="written">A path, with or without escapes, a query and a fragment.</param>
    public static LocalAddress Of(string written)
    {
        var address = written.Split('#', 2)[0];
        var parts = address.Split('?', 2);
        return new(parts[0], parts.Length > 1 ? parts[1] : "", written[address.Length..]);
    }

    /// <summary>With its letters and spaces decoded. It is still the same address.</summary>
    public static string Readable(string written)
    {
        var readable = Escapes()
            .Replace(written, run => string.Concat(Unescaped(run.Value).EnumerateRunes().Select(EscapedUnlessPlain)));

        // A form would trim it away.
        return readable.EndsWith(' ') ? $"{readable[..^1]}%20" : readable;
    }

    /// <summary>A query without what campaigns and social media add to links.</summary>
    public static string WithoutTracking(string query) =>
        string.Join('&', PairsOf(query).Where(pair => !Tracking().IsMatch(pair)));

    /// <summary>What a browser would ask this site for, if it were sent to a URL. Null if that is on another site.</summary>
    /// <param name="host">One that the site answers at, beside that of its public origin.</param>
    internal static string? OnSite(string url, SiteTree tree, string? host)
    {
        if (!Uri.TryCreate(AnyOrigin, url, out var target) || target.Scheme is not ("http" or "https"))
        {
            return null;
        }

        // The scheme does not count, since a proxy sends http on to https.
        var authority = target.IsDefaultPort ? target.IdnHost : $"{target.IdnHost}:{target.Port}";
        string?[] own = [AnyOrigin.Host, host, tree.Settings.Origin?.Split("://")[1]];
        var isOwn = own.Any(each => IsSame(each, authority) || IsSame(each, target.Authority));
        return isOwn ? target.PathAndQuery + target.Fragment : null;
    }

    /// <summary>
    /// Where a visitor of this address is sent: to a URL, with those of this query's parameters that neither
    /// <paramref name="matched"/> nor the URL has.
    /// </summary>
    internal string ForwardedTo(string url, LocalAddress? matched)
    {
        var target = Of(url);
        var taken = target.Parameters.Select(NameIn).ToHashSet();
        var passed = PairsOf(Query)
            .Where(pair => matched?.Parameters.Contains(Canonical(pair)) != true)
            .Where(pair => !taken.Contains(NameIn(Canonical(pair))));
        var query = string.Join('&', passed.Prepend(target.Query).Where(part => part.Length > 0));
        var fragment = target.Fragment.Length > 0 ? target.Fragment : Fragment;
        return url.Split('?', '#')[0] + (query.Length > 0 ? $"?{query}" : "") + fragment;
    }

    private static bool IsSame(string? one, string other) => other.Equals(one, StringComparison.OrdinalIgnoreCase);

    private static string HashOf(string path, IEnumerable<string> parameters)
    {
        var key = $"{path.Length} {path}?{string.Join('&', parameters)}";
        return ContentHash.Of(Encoding.UTF8.GetBytes(key), length: 12);
    }

    private static string[] PairsOf(string query) => query.Split('&', StringSplitOptions.RemoveEmptyEntries);

    private static string NameIn(string parameter) => parameter.Split('=')[0];

    private static string Canonical(string pair)
    {
        var parts = pair.Replace('+', ' ').Split('=', 2);
        var name = Decoded(parts[0]).ToLowerInvariant();
        var value = parts.Length > 1 ? Decoded(parts[1]) : "";
        return $"{Uri.EscapeDataString(name)}={Uri.EscapeDataString(value)}";
    }

    private static string Decoded(string text) => Escapes().Replace(text, run => Unescaped(run.Value)).Composed();

    private static string Unescaped(string escapes)
    {
        var bytes = Convert.FromHexString(escapes.Replace("%", "", StringComparison.Ordinal));
        return (Utf8.IsValid(bytes) ? Encoding.UTF8 : Encoding.Latin1).GetString(bytes);
    }

    private static string EscapedUnlessPlain(Rune letter) =>
        letter.Value == ' ' || Rune.IsLetterOrDigit(letter)
            ? letter.ToString()
            : Uri.EscapeDataString(letter.ToString());

    [GeneratedRegex("(?:%[0-9a-fA-F]{2})+")]
    private static partial Regex Escapes();

    [GeneratedRegex(@"\A(?:utm_\w+|fbclid|gclid|msclkid|mc_[ce]id)=", RegexOptions.IgnoreCase)]
    private static partial Regex Tracking();
}
