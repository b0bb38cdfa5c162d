using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Content.Forms;

namespace Platform.Modules.Forms;

/// <summary>Reads the argument of <c>forms.submit</c>.</summary>
internal static class AnswerArguments
{
    private const int MaxFields = 100;
    private const int MaxCharacters = 500_000;
    private const int MaxRecipients = 10;
    private const int MaxSubject = 1000;

    public static List<AnswerField> FieldsIn(HostCall call)
    {
        if (call[0].Member("fields") is not JsArray { Length: > 0 and <= MaxFields } given)
        {
            throw call.Mistake($"fields must be a list of 1 to {MaxFields} objects with id, label and value");
        }

        List<AnswerField> fields = [];
        var characters = 0L;
        foreach (var each in given)
        {
            var field = new AnswerField(Text(call, each, "id"), Text(call, each, "label"), Text(call, each, "value"));
            characters += (long)field.Id.Length + field.Label.Length + field.Value.Length;
            if (characters > MaxCharacters)
            {
                throw call.Mistake($"an answer has at most {MaxCharacters} characters");
            }

            if (fields.Exists(earlier => earlier.Id == field.Id))
            {
                throw call.Mistake($"two fields have the id '{field.Id}'");
            }

            fields.Add(field);
        }

        return fields;
    }

    /// <summary>Null if there is nobody to write to.</summary>
    public static AnswerLetter? MailIn(HostCall call)
    {
        var mail = call[0].Member("mail");
        if (mail.IsNullish())
        {
            return null;
        }

        if (mail.Member("to") is not JsArray { Length: <= MaxRecipients } to)
        {
            throw call.Mistake($"mail.to must be a list of at most {MaxRecipients} addresses");
        }

        var subject = Text(call, mail, "subject");
        var text = Text(call, mail, "text");
        if (subject.Length > MaxSubject || text.Length > MaxCharacters)
        {
            throw call.Mistake($"a mail's subject has at most {MaxSubject} characters, and its text {MaxCharacters}");
        }

        var replyTo = mail.Member("replyTo");
        return to.Length == 0
            ? null
            : new([.. to.Select(Js.ToText)], subject, text, replyTo.IsNullish() ? "" : replyTo.ToText());
    }

    private static string Text(HostCall call, JsValue holder, string member) =>
        holder.Member(member) is JsString text ? text.ToString() : throw call.Mistake($"{member} must be text");
}
