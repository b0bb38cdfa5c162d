using System.Text.RegularExpressions;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.EntityFrameworkCore;
using Platform.Content.Site;
using Platform.Content.Users;

namespace Platform.Content.Resources;

/// <summary>Checks a template's Liquid, which this project cannot read.</summary>
public interface ITemplateCheck
{
    /// <exception cref="RefusedException">With the line and cause.</exception>
    void Check(string source);
}

public sealed class ResourceService(
    SiteStore store,
    UserDirectory users,
    ITemplateCheck templates,
    IDataProtectionProvider protection
)
{
    private const int MaxCharacters = 500_000;

    private readonly IDataProtector _secrets = protection.CreateProtector("Resource secrets");

    /// <param name="id">Null creates one.</param>
    /// <param name="given">The <c>name</c> and the kind's fields. Those that are left out keep their values.</param>
    /// <param name="revision">The one that the caller last saw, if any.</param>
    public Task<SiteResource> SaveAsync(
        ResourceKind kind,
        string? id,
        IReadOnlyDictionary<string, string> given,
        int? revision = null
    ) =>
        store.ChangeAsync(change =>
        {
            var all = change.Tree.Resources;
            var old = id is null ? null : all.Get(kind, id);
            if (revision is not null && old is not null && revision != old.Revision)
            {
                throw new RefusedException(
                    Refusal.Conflict,
                    $"Someone else has changed '{old.Name}' since you opened it, so nothing was saved. Saving again replaces their version."
                );
            }

            ResourceValues values = [];
            foreach (var field in kind.Fields)
            {
                // A form does not show a secret, so an empty one keeps the old.
                var isGiven =
                    given.TryGetValue(field.Name, out var value)
                    && (field.Input != FieldInput.Secret || value.Length > 0);
                values[field.Name] = isGiven || old is null ? Checked(field, value ?? "", all) : old[field.Name];
            }

            var resource = new SiteResource
            {
                Id = id ?? NodeId.New(kind.IdPrefix),
                Kind = kind.Key,
                Name = given.GetValueOrDefault("name", old?.Name ?? "").Trim(),
                Values = values,
                Revision = (old?.Revision ?? 0) + 1,
            };
            CheckWhole(kind, resource, all);
            change.Db.Entry(resource).State = old is null ? EntityState.Added : EntityState.Modified;
            change.Tree = change.Tree with { Resources = all.With(resource.Id, resource) };
            if (kind == ResourceKinds.MetadataFields && old is not null)
            {
                change.IndexAgain(change.Tree.StartPage);
            }

            change.Audit(old is null ? "created" : "changed", $"{kind.Singular} '{resource.Name}'");
            return resource;
        });

    public Task DeleteAsync(ResourceKind kind, string id) =>
        store.ChangeAsync(change =>
        {
            var resource = change.Tree.Resources.Get(kind, id);
            var users = change
                .Tree.Resources.Of(ResourceKinds.Audiences)
                .Where(audience => audience["group"] == id)
                .Select(audience => audience.Name)
                .Concat(
                    change
                        .Tree.Nodes.Where(node =>
                            Uses(node.Draft) || Uses(node.Published) || Uses(node.PublishLater?.Content)
                        )
                        .Select(node => node.Draft.Name)
                )
                .Take(5)
                .ToList();
            if (users.Count > 0)
            {
                throw new RefusedException(
                    Refusal.Conflict,
                    $"'{resource.Name}' is still used by {string.Join(", ", users)}."
                );
            }

            change.Db.Entry(resource).State = EntityState.Deleted;
            change.Tree = change.Tree with { Resources = change.Tree.Resources.With(id, null) };
            change.Audit("deleted", $"{kind.Singular} '{resource.Name}'");
            return resource;

            bool Uses(PageContent? content) =>
                content is not null && (content.TemplateId == id || content.Metadata.ContainsKey(id));
        });

    /// <summary>A field as forms and the API give and take it.</summary>
    public string Shown(SiteResource resource, ResourceField field) =>
        field.Input switch
        {
            FieldInput.UserGroups => string.Join(", ", users.NamesOf(resource.Ids(field.Name))),
            FieldInput.Secret => "",
            _ => resource[field.Name],
        };

    /// <summary>Null if it was encrypted with another secret key.</summary>
    public string? SecretOf(SiteResource resource, string field) => _secrets.TryUnprotect(resource[field]);

    private static RefusedException Invalid(string message) => new(Refusal.Invalid, message);

    private static bool HaveSameName(SiteResource one, SiteResource other) =>
        one["group"] == other["group"] && ResourceKinds.CssName(one) == ResourceKinds.CssName(other);

    private string Checked(ResourceField field, string value, SiteResources all)
    {
        value = field.Input == FieldInput.Code ? value.Replace("\r\n", "\n", StringComparison.Ordinal) : value.Trim();
        if (!Fits(field, value, all))
        {
            var fault = value.Length switch
            {
                0 => "missing",
                _ when field.Input == FieldInput.Flag => "neither true nor false",
                > MaxCharacters => "too long",
                _ => "not valid",
            };
            throw Invalid($"{field.Label} (\"{field.Name}\") is {fault}. {field.Hint}");
        }

        return field.Input switch
        {
            FieldInput.UserGroups => string.Join(',', users.IdsOf(UserDirectory.SplitNames(value))),
            FieldInput.Secret => _secrets.Protect(value),
            _ => value,
        };
    }

    private bool Fits(ResourceField field, string value, SiteResources all)
    {
        if (value.Length == 0)
        {
            return !field.Required;
        }

        return field.Input switch
        {
            FieldInput.Flag => bool.TryParse(value, out _),
            FieldInput.Page => store.Tree.Find(value) is { IsFile: false },
            FieldInput.AudienceGroup => all.Find(value)?.Kind == ResourceKinds.AudienceGroups.Key,
            _ => value.Length <= MaxCharacters
                && (field.Pattern is null || Regex.IsMatch(value, $@"^(?:{field.Pattern})\z")),
        };
    }

    private void CheckWhole(ResourceKind kind, SiteResource resource, SiteResources all)
    {
        if (resource.Name.Length is 0 or > 100)
        {
            throw Invalid("The name must have 1 to 100 characters.");
        }

        var hasIdentifier = resource["identifier"].Length > 0;
        var others = all.Of(kind).Where(other => other.Id != resource.Id);
        var twin = hasIdentifier
            ? others.FirstOrDefault(other => other["identifier"] == resource["identifier"])
            : others.FirstOrDefault(other => HaveSameName(other, resource));
        if (twin is not null)
        {
            throw new RefusedException(
                Refusal.Conflict,
                $"The {kind.Singular} '{twin.Name}' already has that {(hasIdentifier ? "identifier" : "name")}."
            );
        }

        var needed = resource["provider"] switch
        {
            "openid" => "issuer",
            "microsoft" => "tenant",
            "google" => "clientId",
            _ => "tokenEndpoint",
        };
        if (kind == ResourceKinds.OAuth2Configurations && resource[needed].Length == 0)
        {
            throw Invalid(
                $"{kind.Fields.Single(field => field.Name == needed).Label} (\"{needed}\") is missing, which this provider needs."
            );
        }

        if (kind == ResourceKinds.Templates)
        {
            templates.Check(resource["source"]);
        }
    }
}
