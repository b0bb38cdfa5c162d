using System.Text.Json.Nodes;
using MimeKit;

namespace Platform.Tests.Modules;

[Trait("Uses", "Storage")]
public sealed class MailTests : IAsyncLifetime, IDisposable
{
    private readonly ChildProcess _smtp = new("node", ["smtp-server.js"], Repository.PathOf("Platform.Tests/Tools"));
    private TestSite _site = null!;
    private Addon _app = null!;

    public async Task InitializeAsync()
    {
        _site = await TestSite.Start("Mail:Host=127.0.0.1", $"Mail:Port={await _smtp.WaitFor(@"Listening at (\d+)")}", "Mail:User=town", "Mail:Password=mail password", "Mail:From=Town <town@example.org>");
        _app = await _site.Install(Bundle.Rest("mail"));
    }

    public async Task DisposeAsync() => await _site.DisposeAsync();

    public void Dispose() => _smtp.Dispose();

    [Fact]
    public async Task Mail_IsReceived_AndALineBreakAddsNoHeader()
    {
        (await _app.Send("POST", "/", new { to = "Åsa <asa@example.org>", subject = "Välkommen\r\nX-Evil: 1" })).ExpectJson("{ 'sent': true }");

        var (to, message) = await Received();
        Assert.Equal("asa@example.org hidden@example.org", to);
        Assert.Equal(("Välkommen X-Evil: 1", "Hej på dig", "<p>Hej</p>"), (message.Subject, message.TextBody!.Trim(), message.HtmlBody!.Trim()));
        Assert.Equal(("town@example.org", "reply@example.org"), (message.From.Mailboxes.Single().Address, message.ReplyTo.Mailboxes.Single().Address));
        Assert.DoesNotContain(message.Headers, header => header.Field is "X-Evil" or "Bcc");
        foreach (var address in new[] { "a@example.org\r\nBcc: evil@example.org", "a@example.org, b@example.org", "nobody" })
        {
            var refused = await _app.Send("POST", "/", new { to = address, subject = "x" });
            Assert.Contains("is not a mail address", refused["error"]);
            Assert.Equal("false", refused["valid"]);
        }

        Assert.Contains("subject is missing", (await _app.Send("POST", "/", new { to = "a@example.org" }))["error"]);
    }

    [Fact]
    public async Task RefusedMail_GivesFalse_AndCanBeSentFromTheOutbox()
    {
        (await _app.Send("POST", "/", new { to = "busy@example.org", subject = "Kept" })).ExpectJson("{ 'sent': false }");
        var kept = Assert.Single((await _site.Admin.Get("/api/v1/outbox")).Json.AsArray())!;
        Assert.Contains("Mailbox busy", kept["cause"]!.ToString());

        (await _site.Admin.Post($"/api/v1/outbox/{kept["id"]}/send")).Expect(200);

        Assert.Equal("busy@example.org hidden@example.org", (await Received()).To);
        await Eventually.Gives(() => _site.Admin.Get("/api/v1/outbox"), outbox => outbox.Text == "[]");
    }

    [Fact]
    public async Task AsyncMail_IsTriedAgain_AlsoAfterARestart()
    {
        await _app.Send("POST", "/", new { to = "busy@example.org", subject = "Later", later = true });
        await Eventually.Gives(() => _site.Admin.Get("/api/v1/outbox"), outbox => outbox.Text.Contains("Mailbox busy"));

        await _site.Restart();
        _site.Clock.Advance(TimeSpan.FromMinutes(3));

        Assert.Equal("Later", (await Received()).Message.Subject);
    }

    private async Task<(string To, MimeMessage Message)> Received()
    {
        var mail = JsonNode.Parse(await _smtp.WaitFor("^Mail (.*)"))!;
        return (mail["to"]!.ToString(), await MimeMessage.LoadAsync(new MemoryStream(System.Text.Encoding.UTF8.GetBytes(mail["message"]!.ToString()))));
    }
}
