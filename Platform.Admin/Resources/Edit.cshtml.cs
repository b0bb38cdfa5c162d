using Microsoft.AspNetCore.Mvc;
using Platform.Admin.Wording;
using Platform.Content.Resources;
using Platform.Content.Users;
using Platform.Modules.OAuth2;
using Platform.Pages.Templates;

namespace Platform.Admin.Resources;

internal sealed class EditModel(UserDirectory users, AuthorizationServers servers) : ResourcePage
{
    public SiteResource? Stored => All.Find(Id) is { } resource && resource.Kind == Kind.Key ? resource : null;

    /// <summary>Null for a new one.</summary>
    private string? Id => RouteData.Values["id"] is "new" ? null : (string?)RouteData.Values["id"];

    public static string InputTypeOf(ResourceField field) =>
        field.Input switch
        {
            FieldInput.Color => "color",
            FieldInput.Secret => "password",
            _ => "text",
        };

    public string? StoredValue(ResourceField field)
    {
        if (Stored is { } resource)
        {
            return Service.Shown(resource, field);
        }

        if (Kind == ResourceKinds.Templates)
        {
            return PageTemplates.BuiltInSource;
        }

        return field.Input == FieldInput.Color ? "#14568c" : null;
    }

    public bool IsTicked(ResourceField field) =>
        Request.HasFormContentType ? Request.Form.ContainsKey(field.Name) : Stored?.IsSet(field.Name) == true;

    /// <summary>Null unless the field is a drop-down.</summary>
    public List<(string Key, string Label)>? ChoicesOf(ResourceField field) =>
        field.Input switch
        {
            FieldInput.Choice =>
            [
                .. (field.Required ? field.Pattern! : $"|{field.Pattern}")
                    .Split('|')
                    .Select(choice =>
                        (choice, choice.Length > 0 ? KindWords.OfChoice(choice) : Words.Of("Resources.NotSet"))
                    ),
            ],
            FieldInput.AudienceGroup =>
            [
                .. All.Of(ResourceKinds.AudienceGroups).Select(group => (group.Id, group.Name)),
            ],
            _ => null,
        };

    public string? ExtraHint(ResourceField field)
    {
        if (field.Input != FieldInput.UserGroups)
        {
            return null;
        }

        if (users.Groups.Count == 0)
        {
            return Words.Of("Resources.NoGroups");
        }

        var names = string.Join(", ", users.Groups.Take(20).Select(group => group.Name));
        return Words.Of("Resources.GroupsAre", names);
    }

    public IActionResult OnGet() => Id is not null && Stored is null ? NotFound() : Page();

    public Task<IActionResult> OnPostAsync(int? revision) =>
        ChangeAsync(
            () => Service.SaveAsync(Kind, Id, PostedValues(), revision),
            KindWords.Of(Kind, "Saved"),
            Kind.ForAdministrators && Id is not null ? null : ListUrl
        );

    public Task<IActionResult> OnPostTestAsync() =>
        ChangeAsync(async () =>
        {
            var outcome = await servers.TestAsync(All.Get(ResourceKinds.OAuth2Configurations, Id ?? ""));
            return Messages.InUiLanguage(outcome);
        });

    public Task<IActionResult> OnPostDeleteAsync() =>
        ChangeAsync(() => Service.DeleteAsync(Kind, Id ?? ""), KindWords.Of(Kind, "Deleted"), ListUrl);

    private Dictionary<string, string> PostedValues()
    {
        var values = Request.Form.ToDictionary(field => field.Key, field => field.Value.ToString());

        // A browser sends nothing for a checkbox that is not ticked.
        foreach (var flag in Kind.Fields.Where(field => field.Input == FieldInput.Flag))
        {
            values.TryAdd(flag.Name, "false");
        }

        return values;
    }
}
