using Platform.Admin.Wording;
using Platform.Apps.Addons;
using Platform.Apps.Checks;

namespace Platform.Admin.Addons;

/// <param name="Fields">What to send the file again with.</param>
internal sealed record UploadAnswer(string Label, Dictionary<string, string> Fields);

/// <summary>Its shape is <c>Question</c> in the upload script.</summary>
internal sealed record UploadQuestion(string Text, IReadOnlyList<UploadAnswer> Answers);

/// <summary>What an administrator is asked before an upload is stored.</summary>
internal sealed class UploadQuestions(AddonCatalog catalog, AddonChecks checks)
{
    /// <returns>Null unless the name was left empty, and the app is already installed under another.</returns>
    public UploadQuestion? WhichAddon(ValidUpload upload)
    {
        var manifest = upload.Package.Manifest;
        var namesake = catalog.FindByName(upload.AddonName);
        var holders = catalog
            .All.Where(addon => !addon.IsBuiltIn && addon.Versions.Any(version => version.Config.AppId == manifest.Id))
            .ToList();
        if (upload.Upload.AddonName is not null || holders.TrueForAll(addon => addon == namesake))
        {
            return null;
        }

        var answers = holders.Select(addon => Into(addon, upload)).ToList();
        if (namesake is null)
        {
            answers.Add(Naming(upload.AddonName, Words.Of("Addons.MakeSeparate", upload.AddonName)));
        }

        var names = string.Join($" {Words.Of("Common.And")} ", holders.Select(addon => addon.Name));
        return new(Words.Of("Addons.AlreadyInstalled", manifest.Version, manifest.Id, names), answers);
    }

    /// <returns>Null unless an app that will not load is about to replace one that does.</returns>
    public async Task<UploadQuestion?> WhetherToBreakAsync(ValidUpload upload)
    {
        if (catalog.FindByName(upload.AddonName) is not { Active: { } live } addon || !upload.GoesLiveIn(addon))
        {
            return null;
        }

        var twin = upload.TwinIn(addon);
        var isRefusedAnyway = twin is not null && !upload.Upload.Force;
        var cause = (await checks.ReportAsync(upload.Package)).WillNotLoad;
        if (isRefusedAnyway || cause is null || (await checks.ReportAsync(live)).WillNotLoad is not null)
        {
            return null;
        }

        List<UploadAnswer> answers = [new(Words.Of("Addons.LiveAnyway"), new() { ["anyway"] = "true" })];
        if (twin != live)
        {
            answers.Insert(0, new(Words.Of("Addons.KeepLive", live.Config.Version), new() { ["activate"] = "false" }));
        }

        var version = upload.Package.Manifest.Version;
        return new(
            Words.Of("Addons.WouldBreak", version, live.Config.Version, addon.Name, Messages.InUiLanguage(cause)),
            answers
        );
    }

    private static UploadAnswer Into(AddonState addon, ValidUpload upload) =>
        upload.TwinIn(addon) is { } twin
            ? new(
                Words.Of("Addons.ReplaceVersion", twin.Config.Version, addon.Name),
                new() { ["name"] = addon.Name, ["force"] = "true" }
            )
            : Naming(addon.Name, Words.Of("Addons.AddVersion", addon.Name));

    private static UploadAnswer Naming(string name, string label) => new(label, new() { ["name"] = name });
}
