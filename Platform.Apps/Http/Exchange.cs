using Jint.Native.Object;
using Microsoft.Extensions.Primitives;
using Platform.Apps.Routing;
using Platform.Apps.Sandbox;

namespace Platform.Apps.Http;

/// <summary>The state behind one invocation's <c>req</c> and <c>res</c>.</summary>
public sealed class Exchange(Invocation invocation)
{
    private ObjectInstance? _req;
    private ObjectInstance? _res;
    private SessionObject? _session;
    private RoutePosition? _position;
    private IResponseSink? _sink;
    private TaskCompletionSource<AppResponse>? _answer;
    private bool _delivered;

    public AppResponse Response { get; private set; } = new();

    /// <summary>Hooks and routes get the same object, which is how <c>req.context</c> passes between them.</summary>
    public ObjectInstance Req => _req ??= RequestObject.Create(invocation.Engine);

    public ObjectInstance Res => _res ??= ResponseObject.Create(invocation.Engine);

    /// <summary>Whether the script has given an answer. In Sitevision's style it may still append to it.</summary>
    internal bool Answered { get; set; }

    /// <summary>Whether the answer is complete, as it is after Express's <c>send</c> or <c>end</c>.</summary>
    internal bool Ended { get; set; }

    internal RoutePosition Position => _position ??= new RoutePosition(invocation.Request);

    internal SessionObject Session => _session ??= new SessionObject(invocation.Request.Session);

    /// <summary>Forgets where routing got to, so that what runs next sees no captures.</summary>
    public void ResetRouting() => _position = null;

    internal void Connect(IResponseSink? sink, TaskCompletionSource<AppResponse> answer) => (_sink, _answer) = (sink, answer);

    internal void SaveSession()
    {
        if (!_delivered)
        {
            _session?.Save();
        }
    }

    /// <summary>Does nothing inside a page, which is sent whole.</summary>
    internal void Flush()
    {
        if (_sink is not null && !_delivered)
        {
            // The session cookie has to leave with the headers.
            SaveSession();
            _sink.Send(Response, invocation.TimeLeft);
            Response.MarkFlushed();
            Answered = Ended;
        }
    }

    /// <summary>Hands over the ended response while the script goes on. From here, it can change nothing that the caller holds.</summary>
    internal void DeliverEarly()
    {
        if (_answer is null || _delivered)
        {
            return;
        }

        SaveSession();
        _delivered = true;
        var request = invocation.Request;
        invocation.Request = request with { Headers = new Dictionary<string, StringValues>(request.Headers, StringComparer.OrdinalIgnoreCase) };
        var response = Response;
        Response = new AppResponse { Status = response.Status };
        _answer.TrySetResult(response);
    }
}
