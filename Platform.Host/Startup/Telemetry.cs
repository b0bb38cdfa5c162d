using Microsoft.Extensions.Logging.Console;
using OpenTelemetry;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;
using Platform.Apps.Monitoring;

namespace Platform.Host.Startup;

internal static class Telemetry
{
    /// <summary>Nothing is measured or sent unless OpenTelemetry's own setting names a collector.</summary>
    public static void AddTelemetry(this IServiceCollection services, IConfiguration settings)
    {
        // A console that nobody reads must not stop requests.
        services.Configure<ConsoleLoggerOptions>(console => console.QueueFullMode = ConsoleLoggerQueueFullMode.DropWrite);
        if (!string.IsNullOrEmpty(settings["OTEL_EXPORTER_OTLP_ENDPOINT"]))
        {
            Export(services, settings["OTEL_SERVICE_NAME"] ?? "platform");
        }
    }

    private static void Export(IServiceCollection services, string name) => services.AddOpenTelemetry()
        .ConfigureResource(resource => resource.AddService(name))
        .WithTracing(traces => traces.AddSource(AppTelemetry.Source).AddAspNetCoreInstrumentation(requests => requests.Filter = IsTraced))
        .WithMetrics(metrics => metrics.AddMeter(AppTelemetry.Source, "Microsoft.AspNetCore.Hosting", "System.Runtime"))
        .WithLogging(null, logs => logs.IncludeFormattedMessage = true)
        .UseOtlpExporter();

    // A frame's path holds its ticket.
    private static bool IsTraced(HttpContext context) => context.Request.Path.Value is not ("/healthz" or "/readyz") && !context.Request.Path.StartsWithSegments("/admin/frames");
}
