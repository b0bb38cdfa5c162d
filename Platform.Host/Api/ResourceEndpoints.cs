using System.Text.Json;
using Platform.Content.Resources;
using Platform.Content.Site;
using Platform.Content.Users;

namespace Platform.Host.Api;

/// <summary>
/// The same five calls for each kind of site resource. A body has <c>name</c>, the kind's fields, and optionally the
/// <c>revision</c> that it changes.
/// </summary>
internal static class ResourceEndpoints
{
    public static void Map(RouteGroupBuilder group, ResourceKind kind)
    {
        var fields = string.Join(" ", kind.Fields.Select(field => $"{field.Name}: {field.Hint}"));
        group.WithTags(kind.Title).WithDescription($"{kind.Purpose} {fields}");
        group.MapGet("", (SiteStore site, ResourceService resources) =>
            site.Tree.Resources.Of(kind).Select(resource => View(resource, resources))
        );
        group.MapGet("/{id}", (string id, SiteStore site, ResourceService resources) =>
            View(site.Tree.Resources.Get(kind, id), resources)
        );
        group.MapPost("", (Dictionary<string, JsonElement> body, ResourceService resources) =>
            SaveAsync(null, body, resources)
        );
        group.MapPatch("/{id}", (string id, Dictionary<string, JsonElement> body, ResourceService resources) =>
            SaveAsync(id, body, resources)
        );
        group.MapDelete("/{id}", (string id, ResourceService resources) => resources.DeleteAsync(kind, id));

        async Task<Dictionary<string, object>> SaveAsync(
            string? id,
            Dictionary<string, JsonElement> body,
            ResourceService resources
        )
        {
            var given = body.ToDictionary(member => member.Key, member => TextOf(member.Value));
            int? revision = int.TryParse(given.GetValueOrDefault("revision"), out var number) ? number : null;
            return View(await resources.SaveAsync(kind, id, given, revision), resources);
        }

        Dictionary<string, object> View(SiteResource resource, ResourceService resources) =>
            new([
                new("id", resource.Id),
                new("name", resource.Name),
                new("revision", resource.Revision),
                .. kind
                    .Fields.Where(field => field.Input != FieldInput.Secret)
                    .Select(field => MemberOf(resource, field, resources)),
            ]);
    }

    private static string TextOf(JsonElement value) =>
        value.ValueKind == JsonValueKind.Array ? string.Join(',', value.EnumerateArray()) : value.ToString();

    private static KeyValuePair<string, object> MemberOf(
        SiteResource resource,
        ResourceField field,
        ResourceService resources
    )
    {
        if (field.Input == FieldInput.Flag)
        {
            return new(field.Name, resource.IsSet(field.Name));
        }

        var shown = resources.Shown(resource, field);
        return new(field.Name, field.Input == FieldInput.UserGroups ? UserDirectory.SplitNames(shown) : shown);
    }
}
