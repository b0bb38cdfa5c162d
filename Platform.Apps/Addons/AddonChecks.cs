using Platform.Apps.Bundles;
using Platform.Apps.Modules;
using Platform.Apps.Sandbox;

namespace Platform.Apps.Addons;

/// <summary>The report of <c>platform check</c>, for a version that has been uploaded.</summary>
public sealed class AddonChecks(ScriptWorkers workers, ModuleRegistry registry)
{
    public Task<BundleReport> ReportAsync(AppVersionState version) => workers.RunAsync([], () =>
    {
        try
        {
            return version.Package.Derived(package => BundleReport.OfModules(package, registry));
        }
        catch (InvalidDataException damaged)
        {
            return new([new("The zip", damaged.Message)], [], [], []);
        }
    });
}
