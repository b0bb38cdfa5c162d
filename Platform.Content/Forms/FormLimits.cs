using System.ComponentModel.DataAnnotations;

namespace Platform.Content.Forms;

/// <summary>The <c>Platform:Forms</c> settings. Each bounds one form, on all nodes together.</summary>
public sealed class FormLimits
{
    /// <summary>The time in which <see cref="AnswersPerSender"/> are counted.</summary>
    internal static readonly TimeSpan SenderWindow = TimeSpan.FromMinutes(10);

    [Range(1, 1_000_000)]
    public int Answers { get; set; } = 10_000;

    /// <summary>The answer that reaches it is the last that is taken.</summary>
    [Range(0.001, 100_000)]
    public double Megabytes { get; set; } = 50;

    /// <summary>From one address or signed-in user, in ten minutes.</summary>
    [Range(1, 1_000_000)]
    public int AnswersPerSender { get; set; } = 30;

    /// <summary>Further answers are kept, but not mailed.</summary>
    [Range(0, 1_000_000)]
    public int MailsPerHour { get; set; } = 100;

    internal bool IsFull(int answers, long bytes) => answers >= Answers || bytes >= Megabytes * 1024 * 1024;
}
