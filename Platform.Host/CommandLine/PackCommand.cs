using System.CommandLine;
using Platform.Apps.Bundles;
using Platform.Host.CommandLine.Local;

namespace Platform.Host.CommandLine;

/// <summary><c>platform pack</c>.</summary>
internal static class PackCommand
{
    private static readonly Option<string> Output = new("--output", "-o") { Description = "The zip to write. [default: the folder's name, with .zip]", HelpName = "FILE" };

    public static Command Create() => new Command("pack", "Zip an app for uploading: the files that 'run' uses, so without .env and other dotfiles.") { AppSource.Argument, Output }.Doing(async parsed =>
    {
        var source = AppSource.From(parsed);
        var zip = Path.GetFullPath(parsed.GetValue(Output) ?? $"{source.Name}.zip");
        await File.WriteAllBytesAsync(zip, BundleFolder.Pack(BundleFolder.Read(source.Path)));
        Console.WriteLine($"Wrote {zip}");
        return 0;
    });
}
