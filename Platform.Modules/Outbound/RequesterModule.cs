using Jint;
using Jint.Native;
using Microsoft.Extensions.Options;
using Platform.Apps.Bindings;
using Platform.Apps.OAuth2;
using Platform.Apps.Outbound;
using Platform.Apps.Sandbox;
using Platform.Content.Addons;

namespace Platform.Modules.Outbound;

/// <summary>Sitevision's blocking HTTP client. A failure goes to <c>fail</c>, and is never thrown.</summary>
internal sealed class RequesterModule
{
    private const string TimedOut = "ETIMEDOUT";
    private const string Exhausted = "EMFILE";

    private readonly HostShape _shape;
    private readonly HostShape _chainable;
    private readonly OutboundClient _client;
    private readonly OutboundOptions _options;
    private int _open;

    public RequesterModule(OutboundClient client, IOptions<OutboundOptions> options, TimeProvider clock, OAuth2Tokens? tokens = null)
    {
        (_client, _options) = (client, options.Value);
        _shape = new HostShape("Requester").With(AddMethods);
        _chainable = new HostShape("Requester").With(AddMethods).Command("done", call => CallBack(call, true)).Command("fail", call => CallBack(call, false));

        HostShape AddMethods(HostShape shape) => ((string[])["get", "post", "put", "patch", "delete", "head"]).Aggregate(shape, (each, method) => each.Method(method, call =>
        {
            var invocation = call.Invocation;
            var requester = new RequesterCall(invocation, call[1], request => Send(invocation, request), tokens, clock);
            return _chainable!.Create(invocation.Engine, AnswerOf(invocation, requester, method.ToUpperInvariant(), call.OptionalText(0) ?? "", call[1]));
        }));
    }

    public JsValue Create(Invocation invocation) => _shape.Create(invocation.Engine);

    private static void CallBack(HostCall call, bool succeeded)
    {
        if (HostShape.Self<RequesterAnswer>(call) is var answer && answer.Succeeded == succeeded)
        {
            call.Function(0, "the callback").Call(JsValue.Undefined, [.. answer.Arguments]);
        }
    }

    private static RequesterAnswer AnswerOf(Invocation invocation, RequesterCall requester, string method, string address, JsValue options)
    {
        try
        {
            return requester.Run(RequesterMessage.Of(method, address, options));
        }
        catch (Exception failure) when (failure is OutboundException or OAuth2Exception)
        {
            // Apps often swallow the failure, and it is the administrator who can act on it.
            invocation.Log.Write(AppLogLevel.Warn, $"Requester.{method.ToLowerInvariant()} failed: {failure.Message}");
            return RequesterAnswer.Failure((failure as OutboundException)?.Code switch { TimedOut => 1000, Exhausted => 1001, _ => -1 }, failure.Message);
        }
    }

    private OutboundResponse Send(Invocation invocation, OutboundRequest request)
    {
        try
        {
            return Interlocked.Increment(ref _open) > _options.RequesterConnections
                ? throw new OutboundException(Exhausted, $"All {_options.RequesterConnections} connections are in use (Platform__Outbound__RequesterConnections).")
                : invocation.Block(async outOfTime =>
                {
                    using var timeout = CancellationTokenSource.CreateLinkedTokenSource(outOfTime);
                    timeout.CancelAfter(TimeSpan.FromSeconds(_options.RequesterSeconds));
                    return await _client.SendAsync(request, timeout.Token);
                });
        }
        catch (OperationCanceledException)
        {
            throw new OutboundException(TimedOut, FormattableString.Invariant($"{request.Url.Authority} did not answer within {_options.RequesterSeconds} s (Platform__Outbound__RequesterSeconds)."));
        }
        finally
        {
            Interlocked.Decrement(ref _open);
        }
    }
}
