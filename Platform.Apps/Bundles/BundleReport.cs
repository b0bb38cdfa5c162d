using System.Text.RegularExpressions;
using Platform.Apps.Components;
using Platform.Apps.Modules;
using Platform.Apps.Sandbox;
using Platform.Apps.Text;

namespace Platform.Apps.Bundles;

/// <param name="Files">Those that ask for it.</param>
/// <param name="Lacking">For a module that is here in part: the members that are not.</param>
/// <param name="Mentioned">Those of them whose names stand in the files.</param>
public sealed record RequiredModule(string Name, IReadOnlyList<string> Files, IReadOnlyList<string> Lacking, IReadOnlyList<string> Mentioned);

/// <summary>What can be told about an app without running it. Only names that are written out in a require, import or define are seen.</summary>
/// <param name="Optional">Unknown names that the app only tries for, or that its npm packages ask for, which often manage without.</param>
public sealed record BundleReport(IReadOnlyList<BundleProblem> Errors, IReadOnlyList<RequiredModule> Missing, IReadOnlyList<RequiredModule> Partial, IReadOnlyList<RequiredModule> Optional)
{
    public bool Ok => Errors.Count == 0 && Missing.Count == 0;

    /// <summary>The report in words, worst first.</summary>
    public IEnumerable<(string Kind, string Text)> Lines() =>
    [
        .. Errors.Select(error => ("error", error.ToString())),
        .. Missing.Select(module => ("missing", $"{module.Name}, required by {string.Join(", ", module.Files)}")),
        .. Partial.Select(module => ("partial", $"{module.Name} lacks {string.Join(", ", module.Lacking)}. The app names {string.Join(", ", module.Mentioned.DefaultIfEmpty("none of them"))}.")),
        .. Optional.Select(module => ("optional", $"{module.Name} is missing, and {module.Files[0]} may or may not need it")),
    ];

    public string Summary() => Ok ? "No errors, and no module is missing." : $"Errors: {Errors.Count}. Missing modules: {Missing.Count}.";

    /// <summary>Call it on a script thread.</summary>
    public static BundleReport Of(Func<AppPackage> read, ModuleRegistry registry)
    {
        AppPackage? package = null;
        try
        {
            BundleValidator.Validate(package = read());
            return OfModules(package, registry);
        }
        catch (BundleException refused)
        {
            return (package is null ? new([], [], [], []) : OfModules(package, registry)) with { Errors = refused.Problems };
        }
    }

    /// <summary>For an app that is known to have no errors. Call it on a script thread.</summary>
    public static BundleReport OfModules(AppPackage package, ModuleRegistry registry)
    {
        List<RequiredModule> missing = [], partial = [], optional = [];
        foreach (var uses in Uses(package, registry).GroupBy(use => use.Name).OrderBy(uses => uses.Key, StringComparer.Ordinal))
        {
            var (host, files) = (uses.First().Host, uses.Select(use => use.File).Distinct().ToList());
            if (host is null or { IsMissing: true })
            {
                (host is null && uses.All(use => use.Optional) ? optional : missing).Add(new(uses.Key, files, [], []));
            }
            else if (host.Lacking() is [_, ..] lacking)
            {
                var code = string.Concat(files.Select(file => TextDecoding.Decode(package.Files[file])));
                partial.Add(new(uses.Key, files, lacking, [.. lacking.Where(member => Regex.IsMatch(code, $@"\b{member}\b"))]));
            }
        }

        return new([], missing, partial, optional);
    }

    private static IEnumerable<(string Name, string File, AppModule? Host, bool Optional)> Uses(AppPackage package, ModuleRegistry registry)
    {
        Queue<(string File, bool Optional)> pending = new(
            package.Files.Keys.Where(path => BundleValidator.RunsOnServer(package, path) || ComponentFiles.RunsOnServer(package, path)).Order(StringComparer.Ordinal).Select(path => (path, false)));
        HashSet<(string, bool)> seen = [.. pending];
        while (pending.TryDequeue(out var next))
        {
            var script = Parsed(package, next.File);
            foreach (var (name, guarded) in script?.Dependencies.Where(each => each.Key is not ("require" or "exports" or "module") && !ComponentFiles.Provides(package, each.Key)) ?? [])
            {
                var (host, path) = registry.Resolve(package, name, BundlePaths.FolderOf(next.File), importing: script!.Module is not null);
                var optional = guarded || next.Optional || next.File.Contains("node_modules/", StringComparison.Ordinal);
                if (path is null)
                {
                    yield return (name, next.File, host, optional);
                }
                else if (BundlePaths.IsScript(path) && seen.Add((path, optional)))
                {
                    pending.Enqueue((path, optional));
                }
            }
        }
    }

    private static CompiledScript? Parsed(AppPackage package, string file)
    {
        try
        {
            return package.Script(file);
        }
        catch (BundleException)
        {
            // It is among the errors.
            return null;
        }
    }
}
