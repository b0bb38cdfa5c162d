using System.Collections.Concurrent;
using System.Text;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;

namespace Platform.Tests.Host;

public sealed class TelemetryTests
{
    [Fact]
    public async Task TracesMetricsAndLogs_NameTheAddonAndRoute_OverOtlp_AndOnTheConsole()
    {
        ConcurrentDictionary<string, string> received = [];
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        await using var collector = builder.Build();
        collector.Run(async context =>
        {
            // Protocol buffers hold names and ids as they are.
            var body = await new StreamReader(context.Request.Body, Encoding.Latin1).ReadToEndAsync();
            received.AddOrUpdate(context.Request.Path, body, (_, earlier) => earlier + body);
        });
        await collector.StartAsync();
        await using var site = await new TestSite
        {
            AsProcess =
            [
                $"OTEL_EXPORTER_OTLP_ENDPOINT={collector.Urls.Single()}", "OTEL_EXPORTER_OTLP_PROTOCOL=http/protobuf", "OTEL_METRIC_EXPORT_INTERVAL=300", "OTEL_BSP_SCHEDULE_DELAY=100",
                "OTEL_BLRP_SCHEDULE_DELAY=100", "Logging__LogLevel__Addons=Warning", "Logging__Console__FormatterName=json",
            ],
        }.Started();
        var (app, trace) = (await site.Install(Bundle.Rest("cache")), Guid.NewGuid().ToString("N"));

        (await app.Get("/42?fail=yes", $"traceparent: 00-{trace}-0123456789abcdef-01")).Expect(500);

        var line = JsonNode.Parse(await site.Process!.WaitFor(@"(\{.*producer failed.*)"))!;
        Assert.Equal(("Error", app.Name), (line["LogLevel"]!.ToString(), line["State"]!["Addon"]!.ToString()));
        await Sent("/v1/metrics", "platform.app.duration", app.Name, "/:key", "http.server.request.duration");
        await Sent("/v1/logs", app.Name, "producer failed");
        await Sent("/v1/traces", $"{app.Name} /:key", $"{app.Url}/42");
        Assert.Equal(2, received["/v1/traces"].Split(Encoding.Latin1.GetString(Convert.FromHexString(trace))).Length - 1);

        Task Sent(string path, params string[] texts) => Eventually.Gives(
            () => Task.Delay(20).ContinueWith(_ => texts.Where(text => !received.GetValueOrDefault(path, "").Contains(text, StringComparison.Ordinal)).ToList(), TaskScheduler.Default), missing => missing.Count == 0);
    }
}
