using System.Text;
using Platform.Apps.Http;
using Platform.Apps.Inputs;

namespace Platform.Pages.Reuse;

/// <summary>Which inputs a run has read, without their values.</summary>
internal sealed record RenderingInputs(Reads Reads, IReadOnlyCollection<string> Parameters)
{
    public bool SameAs(RenderingInputs other) => Reads == other.Reads && Parameters.SequenceEqual(other.Parameters);

    /// <summary>Their values in a request, spelled so that no two sets of values give the same text.</summary>
    /// <param name="generations">Changes with the site's users and addons.</param>
    public string ValuesIn(AppRequest request, long generations)
    {
        var text = new StringBuilder().Append((int)Reads);
        Add(request.Placement!.Page.Id);
        Add(request.Placement.Page.Uri);
        Add(request.Language);
        Add(request.Site.Settings.TimeZone.Id);
        Add(request.Path);
        Add(Has(Reads.Origin | Reads.Content) ? request.Origin : null);
        Add(Has(Reads.Xhr) && request.IsXhr ? "xhr" : null);
        Add(Has(Reads.Uri | Reads.Query) ? request.Uri : null);
        Add(Has(Reads.Query) ? request.QueryString : null);
        if (Has(Reads.Content))
        {
            // The caller's own role and groups, since they were looked up before the generations were.
            var account = request.Caller?.Account;
            Add(
                FormattableString.Invariant(
                    $"{request.Site.Generation} {generations} {account?.Id} {account?.Role} {string.Join(',', account?.GroupIds ?? [])}"
                )
            );
        }

        if (Has(Reads.Routes))
        {
            foreach (var (portletId, route) in request.Placement.Routes)
            {
                Add(portletId, 'r');
                Add(route);
            }
        }

        if (Has(Reads.ParameterNames))
        {
            foreach (var (name, _) in request.Query.Where(pair => !AppUrls.IsHostParameter(pair.Key)))
            {
                Add(name, 'n');
            }
        }

        foreach (var name in Parameters)
        {
            Add(name, 'p');
            foreach (var (spelling, value) in request.Query.Where(pair => pair.Key == name || pair.Key == $"{name}[]"))
            {
                Add(value, spelling == name ? 'v' : 'a');
            }
        }

        return text.ToString();

        void Add(string? value, char kind = ' ') =>
            text.Append(kind).Append(value?.Length ?? 0).Append(':').Append(value);
    }

    private bool Has(Reads any) => (Reads & any) != 0;
}
