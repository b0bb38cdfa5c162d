using Microsoft.Playwright;

namespace Platform.Tests.Support;

/// <summary>The system's Chromium. All classes share one, which Playwright closes when the tests' process ends.</summary>
public sealed class Chromium
{
    private static readonly string[] Programs =
    [
        "chromium-headless-shell",
        "chromium",
        "chromium-browser",
        "google-chrome",
    ];

    private static readonly Lazy<Task<IBrowser>> Shared = new(() => Task.Run(Launch));

    private readonly Task<IBrowser> _browser = Shared.Value;

    public async Task<Tab> Open(string url, bool javaScript = true)
    {
        var context = await (await _browser).NewContextAsync(
            new()
            {
                JavaScriptEnabled = javaScript,
                ViewportSize = new() { Width = 1200, Height = 800 },
                Locale = "en-GB",
            }
        );
        var tab = new Tab(await context.NewPageAsync());
        await tab.Page.GotoAsync(url);
        return tab;
    }

    /// <summary>Signs in through the form, and lands on <paramref name="path"/>.</summary>
    public async Task<Tab> SignIn(TestSite site, string path = "/admin/addons", string user = "admin")
    {
        var tab = await Open($"{site.Address}/admin/sign-in?returnUrl={Uri.EscapeDataString(path)}");
        await tab.Fill("User name", user);
        await tab.Fill("Password", TestSite.Password);
        await tab.Click("Sign in");
        await Assertions.Expect(tab.Page).Not.ToHaveURLAsync(new System.Text.RegularExpressions.Regex("/sign-in"));
        await tab.Loaded();
        return tab;
    }

    private static async Task<IBrowser> Launch()
    {
        Assertions.SetDefaultExpectTimeout(20_000);
        var playwright = await Microsoft.Playwright.Playwright.CreateAsync();
        return await playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = Find(), Args = ["--disable-gpu", "--disable-quic"] }
        );
    }

    private static string Find() =>
        Environment.GetEnvironmentVariable("CHROMIUM")
        ?? Programs.SelectMany(PathsOf).FirstOrDefault(File.Exists)
        ?? throw new FileNotFoundException("Install Chromium, or set CHROMIUM to the path of Chromium or Chrome.");

    private static IEnumerable<string> PathsOf(string program) =>
        Environment
            .GetEnvironmentVariable("PATH")!
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, program));
}
