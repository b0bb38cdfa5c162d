using Microsoft.AspNetCore.Mvc;
using Platform.Admin.Wording;
using Platform.Modules.Mail;

namespace Platform.Admin.Mail;

internal sealed class OutboxModel(Mailer mailer) : AdminPage
{
    public Mailer Mailer => mailer;

    public Task<IActionResult> OnPostSendAsync(long id) =>
        ChangeAsync(() => mailer.QueueAgainAsync(id), Words.Of("Outbox.Queued"));

    public Task<IActionResult> OnPostDeleteAsync(long id) =>
        ChangeAsync(() => mailer.DeleteAsync(id), Words.Of("Outbox.Deleted"));
}
