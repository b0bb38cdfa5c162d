using System.Text;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;

namespace Platform.Tests.Forms;

/// <summary>A form as a visitor has it on screen.</summary>
internal sealed class FormVisit(Client visitor, Reply reply, string selector)
{
    public const string ByPerson = "Sec-Fetch-User: ?1";

    public Reply Reply => reply;

    public IElement Block { get; } =
        new HtmlParser().ParseDocument(reply.Text).QuerySelector(selector)
        ?? throw new InvalidOperationException($"No form in {reply.Status} {reply.Text}");

    public string Ticket => this["[name=ticket]"].GetAttribute("value")!;

    public string Action => this["form"].GetAttribute("action")!.Split('#')[0];

    public string Summary => this["[role=alert]"].TextContent;

    public IElement this[string part] =>
        Block.QuerySelector(part) ?? throw new KeyNotFoundException($"No {part} in {Block.OuterHtml}");

    public static async Task<FormVisit> Open(Client visitor, string uri, string selector = ".pf-form") =>
        new(visitor, (await visitor.Get(uri)).Expect(200), selector);

    /// <summary>What the contact form requires.</summary>
    public static string[] Contact(string message) =>
        ["field-name=Åsa Öberg", "field-email=asa@example.org", $"field-message={message}"];

    /// <param name="fields">Each as <c>name=value</c>.</param>
    public static HttpContent Body(IEnumerable<string> fields)
    {
        var pairs = fields.Select(field => field.Split('=', 2).Select(Uri.EscapeDataString));
        var encoded = string.Join('&', pairs.Select(pair => string.Join('=', pair)));
        return Client.Body(Encoding.UTF8.GetBytes(encoded), "application/x-www-form-urlencoded");
    }

    /// <summary>As a browser does when its button is pressed.</summary>
    public Task<Reply> Send(params string[] fields) =>
        visitor.Post(Action, Body([$"ticket={Ticket}", .. fields]), ByPerson);

    /// <summary>Sends it, and gives the form that comes back.</summary>
    public async Task<FormVisit> Refused(int status, params string[] fields) =>
        Next((await Send(fields)).Expect(status));

    public FormVisit Next(Reply next) => new(visitor, next, selector);
}
