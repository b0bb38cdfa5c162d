using Platform.Content.AppData;
using Platform.Content.Site;

namespace Platform.Content.Writing;

/// <summary>When and by whom something was done, as an importer says. Null leaves a member as it is.</summary>
public sealed record StatedStamp(DateTimeOffset? Time = null, string? UserId = null, string? UserName = null)
{
    public bool IsGiven => Time is not null || UserId is not null;

    /// <summary>An addon's mark stays in the name, since its quota is counted by that.</summary>
    internal Stamp Over(Stamp real) =>
        new(
            Time ?? real.Time,
            UserName is null ? real.Name : UserName + CreatedContent.MarkIn(real),
            UserId ?? real.UserId
        );
}
