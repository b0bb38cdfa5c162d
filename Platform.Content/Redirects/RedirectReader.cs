using System.Text.RegularExpressions;
using Platform.Content.Site;

namespace Platform.Content.Redirects;

/// <summary>Makes a redirect of the two addresses that a person has typed or pasted.</summary>
/// <param name="host">That of the request. A URL with it is on this site.</param>
public sealed partial class RedirectReader(SiteTree tree, string? host, DateTimeOffset now)
{
    private const int MaxLength = 2000;

    private readonly RedirectChain _chain = new(tree, host);

    /// <summary>Whether a text is meant as a path, a URL or a node's id, be it a valid one or not.</summary>
    public static bool LooksLikeAddress(string text) =>
        text.StartsWith('/') || Origin().IsMatch(text) || NodeTarget().IsMatch(text);

    /// <summary>What follows the host in a whole URL. Any other text stays as it is.</summary>
    internal static string WithoutOrigin(string text)
    {
        var origin = Origin().Match(text);
        if (!origin.Success)
        {
            return text;
        }

        var rest = text[origin.Length..];
        return rest.StartsWith('/') ? rest : $"/{rest}";
    }

    /// <exception cref="RefusedException">One of them is not valid.</exception>
    internal SiteRedirect Read(string? from, string? to)
    {
        var source = ValidSource(Checked(from, "The address to redirect from"));
        var (nodeId, url) = ValidTarget(Checked(to, "The address to redirect to"));
        return new()
        {
            Id = LocalAddress.Of(source).Id,
            From = source,
            NodeId = nodeId,
            Url = url,
            Saved = now,
        };
    }

    private static RefusedException Invalid(string text, string fault) =>
        new(Refusal.Invalid, $"'{string.Concat(text.EnumerateRunes().Take(120))}' {fault}.");

    private static string Checked(string? given, string what)
    {
        var text = UnicodeText.Checked(given?.Trim().Trim('\u200B', '\uFEFF') ?? "", what);
        if (text.Length is 0 or > MaxLength)
        {
            var fault = text.Length == 0 ? "is missing" : $"is longer than {MaxLength} characters";
            throw new RefusedException(Refusal.Invalid, $"{what} {fault}.");
        }

        return text.Any(char.IsControl) ? throw Invalid(text, "holds a line break or another control character") : text;
    }

    private static string ValidSource(string text)
    {
        if (NamesHost(text) || !WithoutOrigin(text).StartsWith('/'))
        {
            throw Invalid(text, "is neither a path such as /old/page.html nor a URL that starts with https://");
        }

        // Browsers keep the fragment to themselves.
        var source = WithoutOrigin(text).Split('#')[0];
        var address = LocalAddress.Of(source);
        if (address is { Path: "/", Parameters.Count: 0 })
        {
            throw Invalid(text, "is the start page, which cannot be redirected");
        }

        return HostAddresses.Includes(address.Path)
            ? throw Invalid(text, "is one of the host's own addresses, and cannot be redirected")
            : source;
    }

    private static bool NamesHost(string text) => text is ['/', '/' or '\\', ..];

    private static (string? NodeId, string Url) To(SiteNode node, string suffix) =>
        node.Type == NodeType.Folder
            ? throw Invalid(node.Draft.Name, "is a folder, which has no page to lead to")
            : (node.Id, suffix);

    private (string? NodeId, string Url) ValidTarget(string text)
    {
        if (NodeTarget().Match(text) is { Success: true } id)
        {
            var node = tree.Find(id.Value) ?? throw Invalid(id.Value, "is not the id of a page or a file");
            return To(node, text[id.Length..]);
        }

        var url = text.StartsWith("www.", StringComparison.OrdinalIgnoreCase) ? $"https://{text}" : text;
        var isPath = url.StartsWith('/') && !NamesHost(url);
        if (!isPath && !(Origin().IsMatch(url) && Uri.TryCreate(url, UriKind.Absolute, out _)))
        {
            throw Invalid(text, "is neither a page's id, a path such as /news nor a URL that starts with https://");
        }

        return LocalAddress.OnSite(url, tree, host) is { } local && !NamesHost(local) ? OnSite(local) : (null, url);
    }

    /// <summary>A path that a node has is kept as that node, so that the redirect follows it.</summary>
    private (string? NodeId, string Url) OnSite(string local)
    {
        var address = LocalAddress.Of(local);
        var node = _chain.InForceAt(address) is null ? tree.Resolve(address.Path) : null;
        return node is null ? (null, local) : To(node, local[local.Split('?', '#')[0].Length..]);
    }

    [GeneratedRegex(@"\A(https?://|www\.)[^/?#]+", RegexOptions.IgnoreCase)]
    private static partial Regex Origin();

    [GeneratedRegex(@"\A[0-9]+\.[0-9a-f]+(?=[?#]|\z)")]
    private static partial Regex NodeTarget();
}
