using Microsoft.EntityFrameworkCore;
using Platform.Content.Mail;
using Platform.Content.Site;

namespace Platform.Content.Forms;

/// <summary>The foreign keys delete a form with its page, and an undelivered mail with its answer.</summary>
internal static class FormTables
{
    public static void AddTo(ModelBuilder builder)
    {
        builder.Entity<StoredForm>().ToTable("Forms").HasOne<SiteNode>().WithMany().HasForeignKey(form => form.PageId);
        builder.Entity<StoredAnswer>(answers =>
        {
            answers.ToTable("FormAnswers").HasOne<StoredForm>().WithMany().HasForeignKey(answer => answer.FormId);
            answers.HasIndex(answer => new { answer.FormId, answer.Id });
            answers.HasIndex(answer => new { answer.FormId, answer.Time });
            answers.HasIndex(answer => answer.Ticket).IsUnique();
            answers.HasIndex(answer => answer.Sender);
        });
        builder
            .Entity<OutboxMail>()
            .HasOne<StoredAnswer>()
            .WithMany()
            .HasForeignKey(mail => mail.AnswerId)
            .OnDelete(DeleteBehavior.Cascade);
    }
}
