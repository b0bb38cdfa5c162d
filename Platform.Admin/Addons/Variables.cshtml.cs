using Microsoft.AspNetCore.Mvc;
using Platform.Admin.Wording;
using Platform.Apps.Addons;

namespace Platform.Admin.Addons;

internal sealed class VariablesModel(AddonVariables variables) : AddonPage
{
    [BindProperty]
    public string? Name { get; set; }

    public IReadOnlyDictionary<string, string?> Variables => variables.Of(Addon);

    // Browsers send a textarea's line breaks as CRLF, whatever was pasted.
    public Task<IActionResult> OnPostSetAsync(string? value) =>
        SetAsync((value ?? "").Replace("\r\n", "\n", StringComparison.Ordinal), "Addons.VariableSaved");

    public Task<IActionResult> OnPostRemoveAsync() => SetAsync(null, "Addons.VariableRemoved");

    private Task<IActionResult> SetAsync(string? value, string noticeKey) =>
        ChangeAsync(
            () => variables.ChangeAsync(Addon.Name, new Dictionary<string, string?> { [Name?.Trim() ?? ""] = value }),
            Words.Of(noticeKey, Name)
        );
}
