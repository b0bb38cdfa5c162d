using System.Text.Json;
using Platform.Content;

namespace Platform.Apps.Bundles;

/// <summary>The values in <c>appDataDefaults.json</c>. Each applies until something is saved under its key.</summary>
public sealed record AppDefaults(AppSettings AppData, AppSettings GlobalAppData)
{
    internal const string FileName = "appDataDefaults.json";

    internal static AppDefaults Read(IReadOnlyDictionary<string, byte[]> files)
    {
        if (!files.TryGetValue(FileName, out var bytes))
        {
            return new([], []);
        }

        var root = BundleJson.ReadObject(FileName, bytes);
        return new(Section(root, "appData"), Section(root, "globalAppData"));
    }

    private static AppSettings Section(JsonElement root, string name)
    {
        AppSettings settings = [];
        if (root.TryGetProperty(name, out var section) && section.ValueKind != JsonValueKind.Null)
        {
            if (section.ValueKind != JsonValueKind.Object)
            {
                throw new BundleException(new BundleProblem(FileName, $"\"{name}\" must be an object."));
            }

            foreach (var setting in section.EnumerateObject())
            {
                settings[setting.Name] = setting.Value;
            }
        }

        return settings;
    }
}
