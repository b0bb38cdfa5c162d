namespace Platform.Content.Resources;

/// <summary>
/// Something that the whole site shares, such as a template, a colour or an audience. Its kind says which values it
/// has.
/// </summary>
public sealed record SiteResource
{
    public required string Id { get; init; }

    /// <summary>A <see cref="ResourceKind.Key"/>.</summary>
    public required string Kind { get; init; }

    public required string Name { get; init; }

    public required ResourceValues Values { get; init; }

    /// <summary>A save that names an older one is refused.</summary>
    public int Revision { get; init; } = 1;

    public string this[string field] => Values.GetValueOrDefault(field, "");

    /// <summary>A <see cref="FieldInput.Flag"/>.</summary>
    public bool IsSet(string field) => bool.TryParse(this[field], out var isSet) && isSet;

    /// <summary>A field that holds ids or names, joined by commas.</summary>
    public string[] Ids(string field) =>
        this[field].Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
}

/// <summary>By field name. Not changed once published.</summary>
public sealed class ResourceValues : Dictionary<string, string>;

/// <summary>All resources at one moment.</summary>
public sealed class SiteResources(IEnumerable<SiteResource> all)
{
    private readonly Dictionary<string, SiteResource> _byId = all.ToDictionary(resource => resource.Id);
    private ILookup<string, SiteResource>? _byKind;

    public static SiteResources Empty { get; } = new([]);

    public SiteResource? Find(string? id) =>
        _byId.GetValueOrDefault(id ?? "") ?? BuiltInFonts.All.FirstOrDefault(font => font.Id == id);

    /// <summary>Ordered by name.</summary>
    public IEnumerable<SiteResource> Of(ResourceKind kind) =>
        (
            _byKind ??= _byId
                .Values.OrderBy(resource => resource.Name, StringComparer.InvariantCultureIgnoreCase)
                .ToLookup(resource => resource.Kind)
        )[kind.Key];

    /// <summary>
    /// What apps can choose from: the site's own, and then the built-in ones that those do not replace.
    /// </summary>
    public IEnumerable<SiteResource> Offered(ResourceKind kind) =>
        Of(kind)
            .Concat(
                BuiltInFonts.All.Where(builtIn =>
                    builtIn.Kind == kind.Key && !Of(kind).Any(own => BuiltInFonts.Replaces(own, builtIn))
                )
            );

    public SiteResource? MetadataField(string? identifier) =>
        Of(ResourceKinds.MetadataFields).FirstOrDefault(field => field["identifier"] == identifier);

    public SiteResource Get(ResourceKind kind, string id) =>
        _byId.GetValueOrDefault(id) is { } resource && resource.Kind == kind.Key
            ? resource
            : throw new RefusedException(Refusal.NotFound, $"There is no {kind.Singular} with the id '{id}'.");

    internal SiteResources With(string id, SiteResource? replacement) =>
        new(_byId.Values.Where(other => other.Id != id).Append(replacement).OfType<SiteResource>());
}
