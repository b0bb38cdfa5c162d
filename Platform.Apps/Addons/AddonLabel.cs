using Platform.Apps.Bundles;

namespace Platform.Apps.Addons;

/// <summary>How an addon is shown to an editor, from its live version's manifest.</summary>
/// <param name="Name">The addon's own name, if the manifest gives none.</param>
/// <param name="Description">Empty if the manifest gives none.</param>
/// <param name="IconUrl">A <c>data:</c> address for an <c>img</c>, where an SVG runs no script. Null for none.</param>
public sealed record AddonLabel(string Name, string Description, string? IconUrl)
{
    private const int MaxIconBytes = 32_768;

    public static AddonLabel Of(AddonState addon, string language)
    {
        if (ReadablePackage(addon) is not { } package)
        {
            return new(addon.Name, "", null);
        }

        var name = package.Manifest.Name.In(language);
        return new(
            string.IsNullOrWhiteSpace(name) ? addon.Name : name,
            package.Manifest.Description.In(language),
            IconOf(package)
        );
    }

    private static AppPackage? ReadablePackage(AddonState addon)
    {
        try
        {
            return addon.Active?.Package;
        }
        catch (InvalidDataException)
        {
            // One damaged bundle must not take a list of all addons with it.
            return null;
        }
    }

    private static string? IconOf(AppPackage package)
    {
        var path = package.Manifest.Icon;
        if (!package.Files.TryGetValue(path, out var bytes) || bytes.Length > MaxIconBytes)
        {
            return null;
        }

        var type = Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".svg" => "image/svg+xml",
            ".png" => "image/png",
            _ => null,
        };
        return type is null ? null : $"data:{type};base64,{Convert.ToBase64String(bytes)}";
    }
}
