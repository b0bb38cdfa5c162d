using System.Text;
using System.Text.Json.Nodes;
using MimeKit;

namespace Platform.Tests.Forms;

/// <summary>Mail, and the limits on what visitors can store and send.</summary>
[Trait("Uses", "Storage")]
public sealed class FormLimitTests(FormLimitTests.SmallSite small) : IClassFixture<FormLimitTests.SmallSite>
{
    private TestSite Site => small.Site;

    [Fact]
    public async Task Mail_HasTheVisitorsTextAsText_AndRepliesGoToThem()
    {
        var form = await PlacedForm.Publish(Site, new { recipients = "desk@example.org; head@example.org" }, "sv");

        await form.Message("<b>Hål</b> i vägen\r\nBcc: other@example.org");

        var (to, message) = await small.Received("desk@");
        Assert.Equal(("desk@example.org head@example.org", "Nytt svar: Skriv till oss"), (to, message.Subject));
        Assert.Equal("asa@example.org", message.ReplyTo.Mailboxes.Single().Address);
        Assert.Null(message.HtmlBody);
        Assert.Contains(
            "Namn\nÅsa Öberg\n\nE-postadress\nasa@example.org\n\nTelefonnummer\n(inte besvarat)\n\n"
                + "Meddelande\n<b>Hål</b> i vägen\nBcc: other@example.org",
            message.TextBody!.ReplaceLineEndings("\n")
        );
        await Eventually.Gives(() => MailOf(form), mail => mail == "sent");
        Assert.Equal(0, (int)(await form.State())["unmailed"]!);
    }

    [Theory]
    [InlineData("gone@example.org", "failed", "550")]
    [InlineData("here@example.org, gone@example.org", "failed", "550")]
    [InlineData("here@example.org, nobody", "badAddress", "")]
    public async Task MailThatFails_LeavesTheAnswer_WithTheCause(string recipients, string state, string cause)
    {
        var form = await PlacedForm.Publish(Site, new { recipients });

        await form.Message("Kept");

        await Eventually.Gives(() => MailOf(form), mail => mail == state);
        Assert.Contains(cause, (await form.Answers())[0]!["mailCause"]?.ToString() ?? "");
        Assert.Equal(1, (int)(await form.State())["unmailed"]!);
        Assert.Equal(["Kept"], await form.Messages());
    }

    [Fact]
    public async Task MailThatIsTriedAgain_IsMarkedOnceItHasGone()
    {
        var form = await PlacedForm.Publish(Site, new { recipients = "busy@example.org" });
        await form.Message("Later");
        await Eventually.Gives(() => MailOf(form), mail => mail == "retrying");

        Site.Clock.Advance(TimeSpan.FromMinutes(3));

        await Eventually.Gives(() => MailOf(form), mail => mail == "sent");
    }

    [Fact]
    public async Task OneSender_Mail_AndTheNumberOfAnswers_AreBounded()
    {
        var form = await PlacedForm.Publish(Site, new { recipients = "many@example.org" });
        var visits = await Task.WhenAll(Enumerable.Range(0, 6).Select(_ => form.Visit()));

        var replies = await Task.WhenAll(visits.Select(visit => visit.Send(FormVisit.Contact("Crowd"))));

        Assert.Equal([303, 303, 303, 429, 429, 429], replies.Select(reply => reply.Status).Order());
        Assert.Equal("overLimit", await MailOf(form));
        var waiting = visits[0].Next(replies.First(reply => reply.Status == 429));
        Assert.Contains("Wait ten minutes", waiting.Summary);
        var member = await Site.SignIn((await Site.NewUser("member")).Name);
        (await (await FormVisit.Open(member, form.Page.Uri)).Send(FormVisit.Contact("Member"))).Expect(303);

        Site.Clock.Advance(TimeSpan.FromMinutes(10));
        var full = await waiting.Refused(409, FormVisit.Contact("One more"));

        Assert.Contains("The form is full", full.Summary);
        Assert.Equal("One more", full["textarea"].TextContent);
        Assert.Contains("The form is full", (await (await Site.SignIn("admin")).Get(form.AdminUrl)).Text);
        await Site.Admin.Delete($"{form.Api}/answers/{(await form.Answers())[0]!["id"]}");
        (await full.Send(FormVisit.Contact("One more"))).Expect(303);
    }

    [Fact]
    public async Task TheSizeOfAllAnswers_IsBounded()
    {
        var form = await PlacedForm.Publish(Site);
        await form.Message(new string('å', 4000));
        Assert.False((bool)(await form.State())["full"]!);

        await form.Message(new string('å', 4000));

        Assert.True((bool)(await form.State())["full"]!);
        await (await form.Visit()).Refused(409, FormVisit.Contact("Small"));
    }

    private static async Task<string> MailOf(PlacedForm form) => (await form.Answers())[0]!["mail"]!.ToString();

    public sealed class SmallSite : IAsyncLifetime, IDisposable
    {
        private readonly ChildProcess _smtp = new(
            "node",
            ["smtp-server.js"],
            Repository.PathOf("Platform.Tests/Tools")
        );

        public TestSite Site { get; private set; } = null!;

        public async Task InitializeAsync() =>
            Site = await TestSite.Start(
                "Mail:Host=127.0.0.1",
                $"Mail:Port={await _smtp.WaitFor(@"Listening at (\d+)")}",
                "Mail:User=town",
                "Mail:Password=mail password",
                "Forms:Answers=4",
                "Forms:AnswersPerSender=3",
                "Forms:MailsPerHour=2",
                "Forms:Megabytes=0.01"
            );

        public async Task<(string To, MimeMessage Message)> Received(string recipient)
        {
            var mail = JsonNode.Parse(await _smtp.WaitFor($"^Mail (.*\"to\":\"{recipient}.*)"))!;
            using var bytes = new MemoryStream(Encoding.UTF8.GetBytes(mail["message"]!.ToString()));
            return (mail["to"]!.ToString(), await MimeMessage.LoadAsync(bytes));
        }

        public async Task DisposeAsync() => await Site.DisposeAsync();

        public void Dispose() => _smtp.Dispose();
    }
}
