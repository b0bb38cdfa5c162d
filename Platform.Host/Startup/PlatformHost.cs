using System.Text;
using Microsoft.AspNetCore.DataProtection;
using Platform.Admin;
using Platform.Apps.Addons;
using Platform.Cache;
using Platform.Content.Database;
using Platform.Content.Files;
using Platform.Content.Site;
using Platform.Content.Users;
using Platform.Host.Backups;
using Platform.Host.Cluster;
using Platform.Host.Demo;
using Platform.Host.SignIn;
using Platform.Pages.Templates;

namespace Platform.Host.Startup;

/// <param name="Urls">Null leaves it to the settings, and then to the default.</param>
/// <param name="Settings">Flags such as <c>--Platform:Site:Name=Town</c>.</param>
internal sealed record HostArguments(
    string DataFolder,
    string? Urls,
    bool Demo,
    string[] Settings,
    bool OwnsProcess = false
);

/// <summary>A running site.</summary>
internal sealed class PlatformHost(WebApplication app, DataFolder data) : IAsyncDisposable
{
    public const string DefaultUrl = "http://localhost:5080";

    public IServiceProvider Services => app.Services;

    /// <summary>An address that a browser on this machine can open.</summary>
    public string Address =>
        app
            .Urls.First()
            .Replace("://[::]", "://localhost", StringComparison.Ordinal)
            .Replace("://0.0.0.0", "://localhost", StringComparison.Ordinal);

    public string AdminAddress => $"{Services.GetRequiredService<AdminOrigin>().Value ?? Address}/admin";

    /// <summary>Null once there is an administrator.</summary>
    public string? SetupLink =>
        Services.GetRequiredService<FirstAdministrator>().Token is { } token
            ? $"{AdminAddress}/setup?token={token}"
            : null;

    /// <summary>Listens only once it can serve.</summary>
    public static async Task<PlatformHost> StartAsync(
        HostArguments arguments,
        Action<WebApplicationBuilder>? customize = null
    )
    {
        var data = DataFolder.Open(arguments.DataFolder);
        WebApplication? app = null;
        try
        {
            FolderSwap.FinishInterrupted(data);
            var temporary = data.ClearTemporary();
            if (arguments.OwnsProcess)
            {
                // Where ASP.NET Core keeps large uploads.
                Environment.SetEnvironmentVariable("ASPNETCORE_TEMP", temporary);
            }

            var builder = CreateBuilder(arguments, data);
            customize?.Invoke(builder);
            app = builder.Build();
            app.Services.GetRequiredService<Microsoft.Extensions.Options.IStartupValidator>().Validate();
            app.Services.GetRequiredService<UnreadSettings>().Log();
            await Task.WhenAll(
                Task.Run(() => LoadAsync(app.Services, arguments.Demo)),
                Task.Run(() => RequestPipeline.Configure(app)),
                Task.Run(PageTemplates.Prepare)
            );
            await app.StartAsync();
            return new PlatformHost(app, data);
        }
        catch
        {
            if (app is not null)
            {
                await app.DisposeAsync();
            }

            data.Dispose();
            throw;
        }
    }

    public Task WaitForShutdownAsync() => app.WaitForShutdownAsync();

    public async ValueTask DisposeAsync()
    {
        await app.StopAsync();
        await app.DisposeAsync();
        data.Dispose();
    }

    private static WebApplicationBuilder CreateBuilder(HostArguments arguments, DataFolder data)
    {
        var builder = WebApplication.CreateBuilder(
            new WebApplicationOptions
            {
                ApplicationName = typeof(PlatformHost).Assembly.GetName().Name,

                // Reloading would watch every file below the working folder.
                Args = ["--hostBuilder:reloadConfigOnChange=false", .. arguments.Settings],
            }
        );
        builder.Configuration.Sources.Insert(
            0,
            new Microsoft.Extensions.Configuration.Memory.MemoryConfigurationSource
            {
                InitialData = new Dictionary<string, string?>
                {
                    ["Logging:LogLevel:Default"] = "Warning",
                    [$"Logging:LogLevel:{ForwardedAppLog.Category}"] = "None",

                    // Above Critical, ASP.NET Core creates an activity for every request.
                    ["Logging:LogLevel:Microsoft.AspNetCore.Hosting.Diagnostics"] = "None",

                    // It logs a trace for each forged or outdated cookie, which anyone can send.
                    ["Logging:LogLevel:Microsoft.AspNetCore.Antiforgery"] = "Critical",

                    // It reports a failed start with a trace, which the command line words better.
                    ["Logging:LogLevel:Microsoft.Extensions.Hosting.Internal.Host"] = "Critical",
                },
            }
        );
        if (UrlsOf(arguments, builder.Configuration) is { } urls)
        {
            builder.WebHost.UseUrls(urls);
        }

        builder.WebHost.ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.ResponseHeaderEncodingSelector = _ => Encoding.UTF8;
        });
        builder.Services.AddPlatform(data, builder.Configuration);
        return builder;
    }

    /// <summary>Null if the settings give only ports, which ASP.NET Core reads by itself.</summary>
    private static string? UrlsOf(HostArguments arguments, IConfiguration settings)
    {
        if ((arguments.Urls ?? settings["urls"]) is { } given)
        {
            return given;
        }

        return settings["http_ports"] is null ? DefaultUrl : null;
    }

    private static async Task LoadAsync(IServiceProvider services, bool demo)
    {
        services.GetRequiredService<SecretKey>();
        await using var scope = services.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<PlatformDb>();
        var session = services.GetRequiredService<NodeSession>();
        session.Start();
        await using var alone = await services.GetRequiredService<NodeLocks>().TakeAsync("starting");
        var keyChange = ActivatorUtilities.CreateInstance<KeyChange>(services);
        await keyChange.RefuseBesideOtherNodesAsync(db);
        await session.JoinAsync();

        await db.MigrateAsync();
        await keyChange.AdoptAsync(db);
        await services.GetRequiredService<UserDirectory>().View.FollowAsync(db);
        await services.GetRequiredService<FirstAdministrator>().PrepareAsync();
        await services.GetRequiredService<AddonStore>().LoadAsync(db);
        if (await services.GetRequiredService<SiteStore>().LoadAsync() && demo)
        {
            await ActivatorUtilities.CreateInstance<DemoSite>(scope.ServiceProvider).InstallAsync();
        }

        await services.GetRequiredService<ImageUpgrade>().RunAsync();
        await services.GetRequiredService<PublishingService>().RunDueAsync();
        if (db.IsShared || services.GetService<RedisLevel>() is not null)
        {
            await services.GetRequiredService<CachePurges>().StartAsync(db);

            // Makes the first key now, or two nodes could each make one that the other has not read.
            services.GetRequiredService<IDataProtectionProvider>().CreateProtector("Start").Protect("");
        }
    }
}
