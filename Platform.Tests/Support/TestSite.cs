using System.Collections.Concurrent;
using System.Net.Sockets;
using System.Text.Json;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Time.Testing;
using Platform.Host.Startup;

namespace Platform.Tests.Support;

/// <summary>
/// The real host on a free loopback port, with a database of its own and a clock that the test moves.
/// </summary>
public class TestSite : IAsyncLifetime, IAsyncDisposable
{
    public const string Password = "correct horse";
    public const string SecretKey = "a-secret-key-that-only-the-tests-use";

    private readonly TempFolder _data = new();
    private readonly ConcurrentBag<Client> _clients = [];
    private PlatformHost? _host;
    private string[]? _database;

    public FakeTimeProvider Clock { get; init; } =
        new(DateTimeOffset.UtcNow) { AutoAdvanceAmount = TimeSpan.FromMilliseconds(1) };

    /// <summary>Each as <c>Limits:ScriptSeconds=1</c>.</summary>
    public string[] Settings { get; init; } = [];

    public bool WithAdministrator { get; init; } = true;

    public bool WithDemo { get; init; }

    /// <summary>Off unless a test is about it, so that apps run and log only when the test calls them.</summary>
    public bool IndexesApps { get; init; }

    /// <summary>For settings that must name it. Otherwise the system chooses.</summary>
    public int Port { get; init; }

    /// <summary>
    /// For a test that handles the database's file or <c>secret.key</c>, whatever TEST_DATABASE says.
    /// </summary>
    public bool InSqlite { get; init; }

    /// <summary>What a command needs in its environment to find the site's database.</summary>
    public string[] DatabaseVariables => [.. _database!.Select(setting => $"Platform__{setting}")];

    public string DataFolder => _data.Path;

    /// <summary>
    /// Set to run the built program, with these environment variables, in place of a host inside the test's process. It
    /// has the real clock.
    /// </summary>
    public string[]? AsProcess { get; init; }

    /// <summary>Shell commands that run in the process before the program does.</summary>
    public string? Prelude { get; init; }

    public string Address { get; private set; } = "";

    public Client Admin => field ??= NewClient(Client.Basic("admin", Password));

    internal ChildProcess? Process { get; private set; }

    internal PlatformHost Host => _host ?? throw new InvalidOperationException("The site is not running.");

    public static string Unique(string prefix) => $"{prefix}-{Guid.NewGuid():N}"[..(prefix.Length + 9)];

    public static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    public static async Task<TestSite> Start(params string[] settings) =>
        await new TestSite { Settings = settings }.Started();

    public async Task<TestSite> Started()
    {
        string[] administrator = WithAdministrator ? ["Admin:User=admin", $"Admin:Password={Password}"] : [];
        _database ??=
            !InSqlite && Environment.GetEnvironmentVariable("TEST_DATABASE") == "postgres"
                ? [$"Postgres={await PostgresServer.NewSharedDatabase()}", $"SecretKey={SecretKey}"]
                : [];
        string[] flags =
        [
            .. administrator
                .Append($"Search:RenderApps={IndexesApps}")
                .Concat(_database)
                .Concat(Settings)
                .Select(setting => $"--Platform:{setting}"),
        ];
        var url = $"http://127.0.0.1:{Port}";
        if (AsProcess is null)
        {
            _host = await PlatformHost.StartAsync(new HostArguments(_data.Path, url, WithDemo, flags), builder =>
                builder.Services.AddSingleton<TimeProvider>(Clock)
            );
            Address = _host.Address;
            return this;
        }

        string[] arguments =
        [
            "--data",
            _data.Path,
            "--urls",
            url,
            .. WithDemo ? [] : (string[])["--no-demo"],
            .. flags,
        ];
        Process = Prelude is null
            ? ChildProcess.Platform(_data.Path, arguments, AsProcess)
            : new(
                "bash",
                ["-c", $"{Prelude}; exec dotnet \"$@\"", "-", ChildProcess.Program, .. arguments],
                _data.Path,
                AsProcess
            );
        Address = await Process.WaitFor(@"running at (\S+)");
        return this;
    }

    /// <summary>A process is killed without warning.</summary>
    public async Task Stop()
    {
        Process?.Dispose();
        await (_host?.DisposeAsync() ?? ValueTask.CompletedTask);
        (_host, Process) = (null, null);
    }

    public async Task Restart(Action? whileStopped = null)
    {
        await Stop();
        whileStopped?.Invoke();
        await Started();
    }

    /// <summary>
    /// All the text in SQLite's files. Another process reads them, since closing one here would drop the host's locks
    /// on it.
    /// </summary>
    public Task<string> StoredText() =>
        ChildProcess.Run("bash", "-c", "cat \"$0\"/*.db* | tr -cd '[:print:]'", DataFolder);

    /// <summary>Signs in through the site's form, so that the client has the cookie.</summary>
    public async Task<Client> SignIn(string name, Client? client = null)
    {
        (await (client ??= NewClient()).Post("/sign-in", Client.Form($"name={name}&password={Password}"))).Expect(303);
        return client;
    }

    public Client NewClient(string? authorization = null)
    {
        var client = new Client(() => Address, authorization);
        _clients.Add(client);
        return client;
    }

    public async Task<(string Name, Client Client)> NewUser(string role)
    {
        var name = Unique(role);
        (
            await Admin.Post(
                "/api/v1/users",
                new
                {
                    name,
                    password = Password,
                    role,
                }
            )
        ).Expect(200);
        return (name, NewClient(Client.Basic(name, Password)));
    }

    /// <summary>Posts to the management API, and gives the new thing's id.</summary>
    public async Task<string> Create(string kind, object body) =>
        (await Admin.Post($"/api/v1/{kind}", body)).Expect(200)["id"];

    public async Task<Reply> UploadFile(string name, byte[] bytes, string? parent = null) =>
        (
            await Admin.Post(
                $"/api/v1/files?name={Uri.EscapeDataString(name)}&parent={parent}",
                Client.Body(bytes, "application/octet-stream")
            )
        ).Expect(200);

    /// <summary>Changes a draft, at whatever revision it is.</summary>
    public async Task<Reply> Edit(string id, object change)
    {
        var body = JsonSerializer.SerializeToNode(change)!;
        body["revision"] = (await Admin.Get($"/api/v1/pages/{id}")).Json["revision"]!.DeepClone();
        return await Admin.Patch($"/api/v1/pages/{id}", body);
    }

    /// <summary>Replaces an area in a draft.</summary>
    public async Task<Reply> SetArea(string id, string area, params object[]? blocks) =>
        (await Admin.Put($"/api/v1/pages/{id}/areas/{area}", new { blocks })).Expect(200);

    public Task<Reply> Upload(string addon, Bundle bundle, string query = "") => Upload(addon, bundle.Zip(), query);

    public Task<Reply> Upload(string addon, byte[] zip, string query = "") =>
        Admin.Post(
            $"/api/v1/addons/{Uri.EscapeDataString(addon)}/versions{query}",
            Client.Body(zip, "application/zip")
        );

    /// <summary>Installs an app under a new name. A RESTApp is opened to everyone.</summary>
    public async Task<Addon> Install(Bundle bundle)
    {
        var addon = new Addon(this, Unique("addon"));
        (await Upload(addon.Name, bundle)).Expect(200);
        if ((await Admin.Get(addon.Api))["kind"] == "restApp")
        {
            (await Admin.Put($"{addon.Api}/access", new { anonymous = new[] { "*" } })).Expect(200);
        }

        return addon;
    }

    /// <summary>Publishes a new page with a portlet for each addon.</summary>
    public Task<Page> Publish(params Addon[] addons) =>
        Publish(new { name = Unique("page") }, [.. addons.Select(addon => (addon, (object?)null))]);

    public async Task<Page> Publish(object page, params (Addon Addon, object? Settings)[] portlets)
    {
        var created = (await Admin.Post("/api/v1/pages", page)).Expect(200);
        List<string> portletIds = [];
        foreach (var (addon, settings) in portlets)
        {
            portletIds.Add(
                (await Admin.Post($"/api/v1/pages/{created["id"]}/portlets", new { addon = addon.Name, settings }))[
                    "id"
                ]
            );
        }

        (await Admin.Post($"/api/v1/pages/{created["id"]}/publish")).Expect(200);
        return new Page(created["id"], created["uri"], portletIds);
    }

    public async ValueTask DisposeAsync()
    {
        foreach (var client in _clients)
        {
            client.Dispose();
        }

        await Stop();
        _data.Dispose();
        GC.SuppressFinalize(this);
    }

    Task IAsyncLifetime.InitializeAsync() => Started();

    Task IAsyncLifetime.DisposeAsync() => DisposeAsync().AsTask();
}

public sealed record Addon(TestSite Site, string Name)
{
    public string Url => $"/rest-api/{Name}";

    public string Api => $"/api/v1/addons/{Name}";

    /// <summary>As a visitor who has never been here.</summary>
    public Task<Reply> Get(string route, params string[] headers) => Send("GET", route, null, headers);

    public async Task<Reply> Send(string method, string route, object? body = null, params string[] headers)
    {
        using var visitor = new Client(() => Site.Address);
        return await visitor.Send(method, Url + route, body, headers);
    }

    /// <summary>Oldest first, each as <c>level: message</c>.</summary>
    public async Task<string[]> Logs() =>
        [
            .. (await Site.Admin.Get($"{Api}/logs?count=1000"))
                .Json.AsArray()
                .Reverse()
                .Select(entry => $"{entry!["level"]}: {entry["message"]}"),
        ];
}

public sealed record Page(string Id, string Uri, IReadOnlyList<string> Portlets)
{
    public string Api => $"/api/v1/pages/{Id}";

    public string Route(string route, int portlet = 0) =>
        $"{Uri}?sv.target={Portlets[portlet]}&sv.{Portlets[portlet]}.route={route}";

    public string Standalone(string route, int portlet = 0) => $"/appresource/{Id}/{Portlets[portlet]}{route}";

    public string Selector(int portlet = 0) => $"#svid{Portlets[portlet].Replace('.', '_')}";

    /// <summary>What a portlet put on the page, if that holds no div of its own.</summary>
    public string HtmlOf(Reply page, int portlet = 0) =>
        page
            .Text.Split($"""<div id="{Selector(portlet)[1..]}" class="sv-portlet""")[1]
            .Split('>', 2)[1]
            .Split("</div>")[0];
}
