namespace Platform.Apps.Bundles;

/// <summary>Resolves the paths that scripts give to files in their own bundle.</summary>
public static class BundlePaths
{
    /// <summary>Follows <c>.</c> and <c>..</c> from a folder. Null if the path leaves the bundle.</summary>
    public static string? Combine(string folder, string path)
    {
        List<string> segments = [];
        foreach (var segment in $"{folder}/{path}".Split('/').Where(segment => segment is not ("" or ".")))
        {
            if (segment != "..")
            {
                segments.Add(segment);
            }
            else if (segments.Count > 0)
            {
                segments.RemoveAt(segments.Count - 1);
            }
            else
            {
                return null;
            }
        }

        return string.Join('/', segments);
    }

    /// <summary>The path of a file in <c>resource/</c>, or null if there is none. No path leads out of that folder.</summary>
    public static string? FindResource(AppPackage package, string path) =>
        Combine("", path) is { } inside && package.Files.ContainsKey(AppPackage.ResourceFolder + inside) ? AppPackage.ResourceFolder + inside : null;

    internal static string FolderOf(string path) => path[..(path.LastIndexOf('/') + 1)];

    internal static string? FindModule(AppPackage package, string name, string folder) =>
        name is ['/' or '.', ..] && Combine(name[0] == '/' ? "" : folder, name) is { } path && path.StartsWith("module/", StringComparison.Ordinal)
            ? new[] { $"{path}.js", path }.FirstOrDefault(package.Files.ContainsKey)
            : null;
}
