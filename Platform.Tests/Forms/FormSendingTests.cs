using System.Text.Json.Nodes;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Platform.Content.Database;

namespace Platform.Tests.Forms;

[Trait("Uses", "Storage")]
public sealed class FormSendingTests(TestSite site) : IClassFixture<TestSite>
{
    internal static readonly JsonNode EveryKind = JsonNode.Parse(
        """
        { "heading": "Book a <room>", "buttonText": "Book", "thanks": "We will <call>.", "fields": [
          { "id": "text", "type": "text", "label": "Name", "help": "As in your passport", "required": true },
          { "id": "longText", "type": "longText", "label": "Purpose" },
          { "id": "email", "type": "email", "label": "E-mail" },
          { "id": "phone", "type": "phone", "label": "Telephone" },
          { "id": "number", "type": "number", "label": "Hours" },
          { "id": "date", "type": "date", "label": "Day" },
          { "id": "single", "type": "single", "label": "Room", "options": ["Hall", "Café & \"bar\""] },
          { "id": "multiple", "type": "multiple", "label": "Extras", "options": ["Coffee", "Piano", "Ramp"] },
          { "id": "consent", "type": "consent", "label": "I accept the rules", "required": true }
        ] }
        """
    )!;

    [Theory]
    [InlineData("en", "Write to us", "Name (required)", "Thank you!")]
    [InlineData("sv", "Skriv till oss", "Namn (obligatoriskt)", "Tack!")]
    public async Task ANewForm_IsAContactForm_InThePagesLanguage(
        string language,
        string title,
        string name,
        string thanks
    )
    {
        var form = await PlacedForm.Publish(site, language: language);
        var visit = await form.Visit();
        Assert.Equal((title, name), (visit["h2"].TextContent, visit["label"].TextContent));
        Assert.DoesNotMatch("(?i)envision|react|jquery|runtime.js", visit.Reply.Text);
        Assert.Null(visit.Reply.Header("Set-Cookie"));

        var sent = (await visit.Send(FormVisit.Contact(" Hej\r\ndå "))).Expect(303);

        var (uri, fragment) = (sent.Header("Location")!.Split('#')[0], sent.Header("Location")!.Split('#')[1]);
        Assert.Contains(thanks, (await FormVisit.Open(site.NewClient(), uri))[$"#{fragment}"].TextContent);
        Assert.Equal(["Hej\ndå"], await form.Messages());
    }

    [Fact]
    public async Task EveryKindOfField_IsStoredAsText()
    {
        var form = await PlacedForm.Publish(site, EveryKind);

        await form.Answer(
            "field-text=Two\r\nlines\0",
            "field-longText=" + new string('å', 5000),
            "field-email=o'neil+x@räksmörgås.example",
            "field-phone=\u202a+46 (0)8–465 004 00\u202c",
            "field-number=-1 200,5",
            "field-date=2028-02-29",
            "field-single=Café & \"bar\"",
            "field-multiple=Coffee",
            "field-multiple=Ramp",
            "field-consent=yes"
        );

        Assert.Equal(
            [
                "Name: Two lines",
                "Purpose: " + new string('å', 5000),
                "E-mail: o'neil+x@räksmörgås.example",
                "Telephone: +46 (0)8–465 004 00",
                "Hours: -1 200,5",
                "Day: 2028-02-29",
                "Room: Café & \"bar\"",
                "Extras: Coffee\nRamp",
                "I accept the rules: Yes",
            ],
            (await form.Answers())[0]!["fields"]!.AsArray().Select(field => $"{field!["label"]}: {field["value"]}")
        );
    }

    [Fact]
    public async Task WrongValues_AreListed_TiedToTheirFields_AndKept()
    {
        var form = await PlacedForm.Publish(site, EveryKind);
        var tooLong = "</textarea><script>" + new string('x', 4982);

        var back = await (await form.Visit()).Refused(
            422,
            "field-text= ",
            $"field-longText={tooLong}",
            "field-email=a@example.org, \"b\"@example.org",
            "field-phone=call me",
            "field-number=1e9",
            "field-date=2027-02-29",
            "field-single=Attic",
            "field-multiple=Piano"
        );

        var links = back.Block.QuerySelectorAll("[role=alert] a");
        Assert.Equal(
            "text longText email phone number date single consent",
            string.Join(' ', links.Select(link => back[link.GetAttribute("href")!].GetAttribute("name")![6..]))
        );
        Assert.All(links, link => Assert.Equal("true", back[link.GetAttribute("href")!].GetAttribute("aria-invalid")));
        Assert.Equal(
            ["As in your passport", "Fill in this field."],
            back["[name=field-text]"]
                .GetAttribute("aria-describedby")!
                .Split(' ')
                .Select(id => back[$"#{id}"].TextContent)
        );
        Assert.Contains("Purpose: Use at most 5000 characters. You have written 5001.", back.Summary);
        Assert.Equal(tooLong, back["textarea"].TextContent);
        Assert.Equal("a@example.org, \"b\"@example.org", back["[name=field-email]"].GetAttribute("value"));
        Assert.Equal("2027-02-29", back["[name=field-date][type=text]"].GetAttribute("value"));
        Assert.Equal("Piano", back["[checked]"].GetAttribute("value"));
        Assert.Equal("Book a <room>", back["h2"].TextContent);
        Assert.Empty(await form.Answers());
    }

    [Theory]
    [InlineData("application/json", "null")]
    [InlineData("application/json", """{ "field-name": { "a": [1] }, "field-email": "\ud800", "ticket": [] }""")]
    [InlineData(
        "application/x-www-form-urlencoded",
        "field-name[toString]=1&field-email=a&field-email=b&constructor=1"
    )]
    [InlineData("text/plain", "field-name")]
    [InlineData("application/octet-stream", "field-name")]
    public async Task ABodyThatNoBrowserSends_GetsTheFormsOwnErrors(string type, string body)
    {
        var visit = await (await PlacedForm.Publish(site)).Visit();

        var reply = await site.NewClient().Post(visit.Action, Client.Body(body, type));

        Assert.Contains("Message: Fill in this field.", visit.Next(reply.Expect(422)).Summary);
    }

    [Fact]
    public async Task TheSameSending_IsStoredOnce_AndAChangedOneIsAskedAbout()
    {
        var form = await PlacedForm.Publish(site);
        var visit = await form.Visit();

        var clicks = await Task.WhenAll(Enumerable.Range(0, 5).Select(_ => visit.Send(FormVisit.Contact("First"))));
        var asked = await visit.Refused(422, FormVisit.Contact("Corrected"));

        Assert.All(clicks, click => click.Expect(303));
        Assert.Contains("already received an earlier version", asked.Summary);
        (await asked.Send(FormVisit.Contact(asked["textarea"].TextContent))).Expect(303);
        await form.Message("First");
        Assert.Equal(["First", "Corrected", "First"], await form.Messages());
    }

    [Theory]
    [InlineData("no ticket")]
    [InlineData("a false ticket")]
    [InlineData("another form's ticket")]
    [InlineData("a day old")]
    [InlineData("the trap")]
    [InlineData("too fast")]
    public async Task WhatLooksLikeSpam_IsRefusedOpenly_AndAPersonCanSendItAgain(string fault)
    {
        var form = await PlacedForm.Publish(site);
        var other = await (await PlacedForm.Publish(site)).Visit();
        var visit = await form.Visit();
        string[] more = fault switch
        {
            "no ticket" => [],
            "a false ticket" => [$"ticket=x{visit.Ticket}"],
            "another form's ticket" => [$"ticket={other.Ticket}"],
            "the trap" => [$"ticket={visit.Ticket}", $"{visit["[hidden] input"].GetAttribute("name")}=Buy"],
            _ => [$"ticket={visit.Ticket}"],
        };
        site.Clock.Advance(fault == "a day old" ? TimeSpan.FromDays(1) : TimeSpan.Zero);
        string[] headers = fault == "too fast" ? [] : [FormVisit.ByPerson];

        var reply = await site.NewClient()
            .Post(visit.Action, FormVisit.Body([.. more, .. FormVisit.Contact("Hi")]), headers);

        var back = visit.Next(reply.Expect(422));
        Assert.Contains("spam check", back.Summary);
        Assert.Equal("Hi", back["textarea"].TextContent);
        Assert.Equal(fault == "the trap", back.Block.QuerySelector("[hidden] input") is null);
        Assert.Empty(await form.Answers());
        site.Clock.Advance(TimeSpan.FromSeconds(2));
        var again = FormVisit.Body([$"ticket={back.Ticket}", .. FormVisit.Contact("Hi")]);
        (await site.NewClient().Post(back.Action, again)).Expect(303);
        Assert.Equal(["Hi"], await form.Messages());
    }

    [Fact]
    public async Task AHugeText_IsRefused_AndItsBeginningGivenBack()
    {
        var visit = await (await PlacedForm.Publish(site)).Visit();

        var back = await visit.Refused(422, FormVisit.Contact(new string('x', 2_000_000)));

        Assert.Contains("only its beginning", back.Summary);
        Assert.Equal(100_000, back["textarea"].TextContent.Length);
    }

    [Fact]
    public async Task WhenTheDatabaseFails_TheVisitorKeepsTheirText()
    {
        var form = await PlacedForm.Publish(site);
        var visit = await form.Visit();
        await using var db = site.Host.Services.GetRequiredService<IDbContextFactory<PlatformDb>>().CreateDbContext();

        await db.Database.ExecuteSqlRawAsync("""ALTER TABLE "Forms" RENAME TO "Away" """);
        var reply = await visit.Send(FormVisit.Contact("Not lost"));
        await db.Database.ExecuteSqlRawAsync("""ALTER TABLE "Away" RENAME TO "Forms" """);

        var back = visit.Next(reply.Expect(503));
        Assert.Contains("We could not save it", back.Summary);
        (await back.Send(FormVisit.Contact(back["textarea"].TextContent))).Expect(303);
        Assert.Equal(["Not lost"], await form.Messages());
    }

    [Fact]
    public async Task AFieldThatWasRemovedMeanwhile_GivesItsTextBack()
    {
        var form = await PlacedForm.Publish(site);
        var visit = await form.Visit();
        await form.Republish(new { fields = new[] { new { id = "name", label = "Name" } } });

        var back = await visit.Refused(422, "field-name=Åsa", "field-message=A long story");

        Assert.Equal("A long story", back["blockquote"].TextContent);
        Assert.Empty(await form.Answers());
    }

    [Fact]
    public async Task TwoOnAPage_AndOneInAnInheritedFooter_EachGetTheirOwn_FromASignedInVisitor()
    {
        var section = await site.Publish();
        await site.SetArea(section.Id, "footer", new { type = "app", addon = "platform-form" });
        await site.Admin.Post($"{section.Api}/publish");
        var addon = new Addon(site, "platform-form");
        var page = await site.Publish(new { name = "Below", parent = section.Id }, (addon, null), (addon, null));
        var footerId = (await site.Admin.Get(section.Api)).Json["areas"]!["footer"]![0]!["id"]!.ToString();
        PlacedForm[] forms =
        [
            new(site, page),
            new(site, page with { Portlets = [page.Portlets[1]] }),
            new(site, section with { Portlets = [footerId] }),
        ];
        var member = await site.SignIn((await site.NewUser("member")).Name);

        foreach (var (index, form) in forms.Index())
        {
            var visit = await FormVisit.Open(member, page.Uri, form.Page.Selector());
            var refused = await visit.Refused(422, "field-message=Half");
            var whole = refused.Block.Owner!;
            Assert.Single(whole.QuerySelectorAll("[role=alert]"));
            Assert.Single(whole.QuerySelectorAll("textarea"), area => area.TextContent == "Half");
            Assert.Distinct(whole.QuerySelectorAll("[id]").Select(element => element.Id));
            var sent = (await refused.Send(FormVisit.Contact($"To {index}"))).Expect(303);
            Assert.StartsWith($"{page.Uri}?", sent.Header("Location"));
            Assert.Equal([$"To {index}"], await form.Messages());
        }

        Assert.Equal(page.Uri, (await forms[2].Answers())[0]!["sentFrom"]!.ToString());
    }

    [Fact]
    public async Task APreview_StoresAndMailsNothing_AndSaysSo()
    {
        var form = await PlacedForm.Publish(site, new { recipients = "preview@example.org" });
        var preview = await (await site.SignIn("admin")).Get($"/admin/pages/{form.Page.Id}?handler=Preview");
        var url = preview.Header("Location")!;
        var visit = await FormVisit.Open(site.NewClient(), url);

        var sent = (await visit.Send(FormVisit.Contact("Trying"))).Expect(303);

        Assert.Contains("not stored or mailed", visit.Block.TextContent);
        var thanks = await FormVisit.Open(site.NewClient(), sent.Header("Location")!.Split('#')[0]);
        Assert.Contains("nothing was stored or mailed", thanks["[role=status]"].TextContent);
        Assert.Empty(await form.Answers());
        Assert.DoesNotContain("preview@", (await site.Admin.Get("/api/v1/outbox")).Text);
        Assert.DoesNotContain("preview", (await form.Visit()).Block.TextContent);
    }

    [Theory]
    [InlineData("""{ "fields": [] }""", "\"fields\" must list 1 to 50")]
    [InlineData("""{ "fields": [{ "type": "file", "label": "CV" }] }""", "Field 1 has the type \"file\"")]
    [InlineData("""{ "fields": [{ "label": "A" }, null] }""", "Field 2 needs a label")]
    [InlineData("""{ "fields": [{ "type": "single", "label": "A" }] }""", "Field 1 needs 1 to 100 options")]
    [InlineData("""{ "keepDays": 0 }""", "\"keepDays\" must be a whole number from 1 to 3650")]
    public async Task WrongSettings_ShowNoForm_AndTheLogSaysWhy(string settings, string cause)
    {
        var form = await PlacedForm.Publish(site, JsonNode.Parse(settings));

        var visit = await form.Visit();

        Assert.Contains("cannot be used right now", visit.Block.TextContent);
        Assert.Contains(cause, (await new Addon(site, "platform-form").Logs())[^1]);
    }

    [Fact]
    public async Task AnyApp_CanCollectAnswers_ButNoneCanReadThem()
    {
        var page = await site.Publish(await site.Install(Bundle.Web("answers")));
        var visitor = site.NewClient();
        var ticket = (await visitor.Get(page.Standalone("/"))).Text;
        var field = new
        {
            id = "a",
            label = "A",
            value = "Mine",
        };

        var sent = await visitor.Post(
            page.Standalone("/submit"),
            new { ticket, fields = new[] { field } },
            FormVisit.ByPerson
        );
        var twice = await visitor.Post(page.Standalone("/submit"), new { ticket, fields = new[] { field, field } });
        var status = await site.Admin.Post(page.Standalone("/getStatus"), new { });

        sent.ExpectJson("{ 'result': 'received', 'members': ['getTicket', 'submit', 'getStatus'] }");
        Assert.Equal("forms.submit: two fields have the id 'a'.", twice["error"]);
        Assert.Equal("forms.getStatus: Only a settings page can ask for it.", status["error"]);
        Assert.Equal(["Mine"], await new PlacedForm(site, page).Messages());
        Assert.Contains(page.Portlets[0], (await site.Admin.Get("/api/v1/forms")).Text);
    }
}
