using System.ComponentModel.DataAnnotations;
using MailKit.Security;

namespace Platform.Modules.Mail;

/// <summary>The <c>Platform:Mail</c> settings.</summary>
public sealed class MailOptions : IValidatableObject
{
    /// <summary>Without one, mail stays in the outbox.</summary>
    public string? Host { get; set; }

    [Range(1, 65535)]
    public int Port { get; set; } = 587;

    /// <summary>Unset, TLS is required unless the server is on this machine.</summary>
    public SecureSocketOptions? Security { get; set; }

    public string? User { get; set; }

    public string? Password { get; set; }

    /// <summary>For mail that names no sender.</summary>
    public string? From { get; set; }

    /// <summary>Whom apps can write to about the site.</summary>
    public string? Responsible { get; set; }

    internal string Sender => From ?? Responsible ?? "noreply@localhost";

    public bool HasServer => !string.IsNullOrWhiteSpace(Host);

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        if (From is not null && MailDraft.Parse(From) is null)
        {
            yield return new ValidationResult($"'{From}' is not a mail address.", [nameof(From)]);
        }
    }
}
