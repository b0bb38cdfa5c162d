using Platform.Apps.Sandbox;
using Platform.Apps.Text;
using Platform.Content.Addons;

namespace Platform.Apps.Bundles;

/// <summary>Finds what would stop an app from running, without running any of it. Call it on a script thread.</summary>
internal static class BundleValidator
{
    public static void Validate(AppPackage package)
    {
        List<BundleProblem> problems = [];
        if (!package.Files.ContainsKey(AppPackage.EntryFile))
        {
            problems.Add(new(AppPackage.EntryFile, "The file is missing from the root of the zip. Upload the built app, not its source folder."));
        }

        foreach (var path in package.Files.Keys.Order(StringComparer.Ordinal))
        {
            try
            {
                Check(package, path);
            }
            catch (BundleException refused)
            {
                problems.AddRange(refused.Problems);
            }
            catch (TextException mistake)
            {
                problems.Add(BundleProblem.In(path, mistake));
            }
        }

        if (problems.Count > 0)
        {
            throw new BundleException(problems);
        }
    }

    private static void Check(AppPackage package, string path)
    {
        var onPages = package.Manifest.Kind != AddonKind.RestApp;
        if (path == AppPackage.EntryFile || (onPages && path == AppPackage.HooksFile) || IsServerModule(path))
        {
            package.Script(path);
        }
        else if (onPages && path == AppPackage.BrowserFile)
        {
            ScriptSyntax.Check(TextDecoding.Decode(package.Files[path]));
        }
        else if (AppTexts.IsTextsFile(path))
        {
            BundleJson.ReadObject(path, package.Files[path]);
        }
        else if (path == AppDefaults.FileName)
        {
            _ = package.Defaults;
        }
    }

    // Unit tests ride along in some bundles, in dialects that need compiling.
    private static bool IsServerModule(string path) =>
        path.Split('/') is ["module", "server" or "common", .., var name] and var segments
        && name.Split('.') is [.., not ("test" or "spec"), "js"]
        && !segments.Contains("__tests__");
}
