using System.Net;
using System.Text.Json;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.WebUtilities;
using Platform.Admin.Wording;
using Platform.Apps.Bundles;
using Platform.Apps.Http;
using Platform.Apps.Sandbox;
using Platform.Apps.Text;
using Platform.Content;
using Platform.Content.AppData;
using Platform.Content.Database;
using Platform.Content.Users;
using Platform.Host.SignIn;
using Platform.Host.Visitors;

namespace Platform.Host.Http;

/// <summary>Answers every refusal and failure as RFC 9457 problem details: a cause, and never a trace.</summary>
internal sealed partial class Problems(RequestDelegate next, ILogger<Problems> logger)
{
    private static readonly JsonSerializerOptions Format = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = System.Text.Json.Serialization.JsonIgnoreCondition.WhenWritingNull,
        Encoder = System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static Task WriteAsync(
        HttpContext context,
        int status,
        string detail,
        IReadOnlyList<BundleProblem>? problems = null
    )
    {
        var language = context.UiLanguage();
        detail = Messages.In(language, detail);
        problems = problems?.Select(problem => problem with { Cause = Messages.In(language, problem.Cause) }).ToList();
        context.Response.StatusCode = status;
        if (status is 429 or 503 or 507 && IsBrowsing(context.Request))
        {
            return WritePageAsync(context.Response, detail);
        }

        // Sitevision's deploy tools look for the cause under "message".
        var message = context.Request.Path.StartsWithSegments("/rest-api/1") ? detail : null;
        return context.Response.WriteAsJsonAsync(
            new
            {
                title = ReasonPhrases.GetReasonPhrase(status),
                status,
                detail,
                message,
                problems,
            },
            Format,
            "application/problem+json"
        );
    }

    /// <summary>Gives a body to the bare statuses that routing answers with.</summary>
    public static Task ExplainStatusAsync(StatusCodeContext failed)
    {
        var request = failed.HttpContext.Request;
        var status = failed.HttpContext.Response.StatusCode;
        var detail = status switch
        {
            400 when request.Path.StartsWithSegments("/admin") =>
                "The form has expired. Reload the page and try again.",
            404 => $"There is nothing at {request.Path}.",
            405 => $"{request.Path} does not take {request.Method}.",
            415 => "Send the body as JSON, with Content-Type: application/json.",
            _ => ReasonPhrases.GetReasonPhrase(status),
        };
        return WriteAsync(failed.HttpContext, status, detail);
    }

    public async Task InvokeAsync(HttpContext context)
    {
        try
        {
            await next(context);
        }
        catch (Exception failure) when (!context.Response.HasStarted && !context.RequestAborted.IsCancellationRequested)
        {
            await AnswerAsync(context, failure);
        }
    }

    private static bool IsBrowsing(HttpRequest request) =>
        request.Headers.Accept.ToString().StartsWith("text/html", StringComparison.Ordinal)
        && !request.Path.StartsWithSegments("/api")
        && !request.Path.StartsWithSegments("/rest-api");

    // Not in the site's template, since a host that is turning visitors away should do little for each.
    private static Task WritePageAsync(HttpResponse response, string detail)
    {
        response.ContentType = MediaTypes.Html;
        return response.WriteAsync(
            $"""
            <!doctype html>
            <html lang="en">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Try again later</title>
            <body style="max-width: 36rem; margin: 3rem auto; padding: 1rem; font-family: system-ui, sans-serif">
            <h1>Try again later</h1>
            <p>{WebUtility.HtmlEncode(detail)}</p>
            """
        );
    }

    private Task AnswerAsync(HttpContext context, Exception failure)
    {
        context.Response.ContentLength = null;
        switch (failure)
        {
            case TooManyWritesException tooMany:
                context.Response.Headers.RetryAfter = $"{tooMany.RetryAfter.TotalSeconds}";
                return WriteAsync(context, 429, tooMany.Message);
            case QuotaExceededException exceeded:
                return WriteAsync(context, 507, exceeded.Message);
            case RefusedException refused:
                var problems = (refused as BundleException)?.Problems;
                return WriteAsync(context, RefusalStatus.Of(refused), refused.Message, problems);
            case BadCredentialsException wrong:
                return Challenges.WriteAsync(context, wrong.Message, wrong.RetryAfter);
            case AddonBusyException or HostBusyException:
                context.Response.Headers.RetryAfter = "5";
                return WriteAsync(context, 503, failure.Message);
            case BadHttpRequestException { InnerException: JsonException json }:
                return WriteAsync(context, 400, Describe(json));
            case BadHttpRequestException bad:
                var lacksBody = bad.Message.Contains("Implicit body", StringComparison.Ordinal);
                return WriteAsync(context, bad.StatusCode, lacksBody ? "The request needs a JSON body." : bad.Message);
            case var _ when StorageFailures.CauseOf(failure) == StorageFailures.Unreachable:
                // The host's log says so once, and not for each request.
                context.Response.Headers.RetryAfter = "5";
                return WriteAsync(context, 503, StorageFailures.Unreachable);
            case var _ when StorageFailures.CauseOf(failure) is { } cause:
                LogFailed(failure, context.Request.Method, context.Request.Path);
                return WriteAsync(context, cause == StorageFailures.DiskFull ? 507 : 503, cause);
            default:
                LogFailed(failure, context.Request.Method, context.Request.Path);
                return WriteAsync(context, 500, "The request failed. The cause is in the host's log.");
        }
    }

    // The serializer's own wording names .NET types, which mean nothing to the caller.
    private static string Describe(JsonException failure)
    {
        if (failure.InnerException is JsonException syntax)
        {
            return $"The request body has a mistake at {TextDecoding.MistakeIn(syntax).Detail}";
        }

        if (failure.GetBaseException() is System.Text.DecoderFallbackException)
        {
            return "The request body is not valid UTF-8. Send it as UTF-8.";
        }

        if (failure.Message.Split("missing required properties") is [_, var names])
        {
            return $"The request body lacks a required member{names[names.IndexOf(':', StringComparison.Ordinal)..]}";
        }

        return $"The request body has a value of the wrong type at {failure.Path}. /api/v1/openapi.json describes what is expected.";
    }

    [LoggerMessage(LogLevel.Error, "{Method} {Path} failed.")]
    private partial void LogFailed(Exception failure, string method, PathString path);
}
