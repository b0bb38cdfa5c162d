using System.Text.Json;

namespace Platform.Content.SignOn;

/// <summary>
/// What a provider says about someone, as lists of text. A nested claim is named by its path, as
/// <c>realm_access.roles</c>.
/// </summary>
public sealed class ProviderClaims
{
    private readonly SortedDictionary<string, string[]> _values = new(StringComparer.Ordinal);

    /// <param name="sources">JSON objects. Where several have a claim, the first counts.</param>
    public ProviderClaims(IEnumerable<string> sources)
    {
        foreach (var json in sources)
        {
            using var document = JsonDocument.Parse(json);
            Add("", document.RootElement);
        }
    }

    public IReadOnlyDictionary<string, string[]> All => _values;

    public string[] this[string claim] => _values.GetValueOrDefault(claim, []);

    public string? First(string claim) => this[claim].FirstOrDefault(value => !string.IsNullOrWhiteSpace(value));

    /// <summary>Whether the provider says that the claim was too long to send, as Entra ID does of groups.</summary>
    public bool IsWithheld(string claim) =>
        _values.ContainsKey($"_claim_names.{claim}") || (claim == "groups" && _values.ContainsKey("hasgroups"));

    private static string TextOf(JsonElement value) =>
        value.ValueKind == JsonValueKind.String ? value.GetString()! : value.GetRawText();

    private void Add(string prefix, JsonElement claims)
    {
        foreach (var claim in claims.EnumerateObject())
        {
            var name = prefix + claim.Name;
            switch (claim.Value.ValueKind)
            {
                case JsonValueKind.Object:
                    Add($"{name}.", claim.Value);
                    break;
                case JsonValueKind.Array:
                    _values.TryAdd(name, [.. claim.Value.EnumerateArray().Select(TextOf)]);
                    break;
                case not JsonValueKind.Null:
                    _values.TryAdd(name, [TextOf(claim.Value)]);
                    break;
            }
        }
    }
}
