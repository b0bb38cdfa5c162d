using System.CommandLine;
using System.Text.Json;
using Platform.Apps.Bundles;
using Platform.Apps.Modules;
using Platform.Apps.Sandbox;
using Platform.Content;
using Platform.Host.CommandLine.Local;

namespace Platform.Host.CommandLine;

/// <summary><c>platform check</c>.</summary>
internal static class CheckCommand
{
    private static readonly Option<bool> Json = new("--json") { Description = "Print the report as JSON." };

    public static Command Create() => new Command("check", "Report an app's errors and the modules that it lacks, without running it. Exits with 0 if there are none.") { AppSource.Argument, Json }.Doing(async parsed =>
    {
        var source = AppSource.From(parsed);
        await using var services = new LocalRunner(source, new KeyValueFile(null, TimeProvider.System)).CreateServices();
        var report = await services.GetRequiredService<ScriptWorkers>().RunAsync([], () => BundleReport.Of(() => Read(source), services.GetRequiredService<ModuleRegistry>()));
        Console.WriteLine(parsed.GetValue(Json)
            ? JsonSerializer.Serialize(report, JsonSerializerOptions.Web)
            : string.Join('\n', report.Lines().Select(line => $"{line.Kind}: {line.Text}").Append(report.Summary())));
        return report.Ok ? 0 : 1;
    });

    private static AppPackage Read(AppSource source)
    {
        try
        {
            return new AppPackage(BundleFolder.Read(source.Path), source.Name);
        }
        catch (RefusedException refused) when (refused is not BundleException)
        {
            throw new BundleException(new BundleProblem(Path.GetFileName(source.Path), refused.Message));
        }
    }
}
