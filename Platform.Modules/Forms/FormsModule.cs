using System.Text.Json;
using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Http;
using Platform.Content.Addons;
using Platform.Content.Database;
using Platform.Content.Forms;

namespace Platform.Modules.Forms;

/// <summary>Lets a portlet hand answers to its page's editors. No script can read them back.</summary>
/// <remarks>The services are absent under <c>platform run</c>, where no app is on a page.</remarks>
internal sealed class FormsModule(
    FormTickets? tickets = null,
    AnswerIntake? intake = null,
    FormDirectory? directory = null,
    AnswerMailer? mailer = null
)
{
    public HostShape Declare() =>
        new HostShape("forms").Method("getTicket", GetTicket).Method("submit", Submit).Method("getStatus", GetStatus);

    private static T Present<T>(HostCall call, T? service) =>
        service ?? throw call.Failure("There is no site to keep answers in. Use platform dev.");

    private static Placement PlacementOf(HostCall call) =>
        call.Invocation.Request.Placement ?? throw call.Failure("Only an app on a page can collect answers.");

    /// <summary>An inherited form is that of the page that sets it, wherever it is shown.</summary>
    private static FormKey KeyOf(HostCall call)
    {
        var placement = PlacementOf(call);
        var holder = call.Invocation.Request.Site.PageOfBlock(placement.Portlet.Id) ?? placement.Page;
        return new(holder.Id, placement.Portlet.Id);
    }

    private static Submission SubmissionOf(HostCall call, AnswerMail mail)
    {
        var request = call.Invocation.Request;
        var placement = PlacementOf(call);
        return new()
        {
            Form = KeyOf(call),
            Heading = FormSettings.HeadingOf(placement.Portlet),
            KeepDays = FormSettings.KeepDaysOf(placement.Portlet)
                ?? throw call.Mistake($"the setting keepDays must be from 1 to {FormSettings.MaxKeepDays}"),
            Ticket = call[0].Member("ticket").ToText(),
            Fields = AnswerArguments.FieldsIn(call),
            SentFrom = placement.Page.Uri,
            Mail = mail,
            UserId = request.Caller?.Account.Id,
            Address = request.ClientAddress,
            ByPerson = request.Header("Sec-Fetch-User") == "?1",
        };
    }

    private static JsValue NameOf(SubmissionOutcome outcome) =>
        JsonNamingPolicy.CamelCase.ConvertName(outcome.ToString());

    private JsValue GetTicket(HostCall call) => Present(call, tickets).Issue(KeyOf(call), call.OptionalText(0));

    private JsValue Submit(HostCall call)
    {
        var mail = AnswerArguments.MailIn(call);
        var submission = SubmissionOf(call, Present(call, mailer).StateOf(mail));
        if (call.Invocation.Request.SeesDrafts)
        {
            return NameOf(SubmissionOutcome.Preview);
        }

        call.AdmitWrite();
        var receipt = Take(call, submission);
        if (mail is not null && receipt.AnswerToMail is { } answerId)
        {
            Present(call, mailer).Queue(call.Invocation, mail, answerId);
        }

        return NameOf(receipt.Outcome);
    }

    // A failure would stop the script, which could then not give the visitor their text back.
    private Receipt Take(HostCall call, Submission submission)
    {
        try
        {
            return Present(call, intake).Take(submission);
        }
        catch (Exception failure) when (StorageFailures.IsFromDatabase(failure))
        {
            var cause = StorageFailures.CauseOf(failure) ?? failure.GetBaseException().Message;
            call.Invocation.Log.Write(AppLogLevel.Error, $"An answer was not stored. {cause}");
            return new(SubmissionOutcome.Unavailable);
        }
    }

    private JsValue GetStatus(HostCall call)
    {
        var invocation = call.Invocation;
        if (invocation.Request is not { SettingsFolder: not null, Caller: { } editor })
        {
            throw call.Failure("Only a settings page can ask for it.");
        }

        var key = KeyOf(call);
        var forms = Present(call, directory);

        // An author edits the form, but its answers are for publishers.
        var form = forms.MayRead(editor.Account, key)
            ? invocation.Block(_ => forms.GetAsync(editor.Account, key))
            : null;
        return Js.Object(
            ("answersUrl", form?.AdminUrl ?? JsValue.Null),
            ("answers", form?.Answers ?? 0),
            ("isFull", form?.IsFull ?? false),
            ("unmailed", form?.Unmailed ?? 0),
            ("canMail", Present(call, mailer).HasServer)
        );
    }
}
