namespace Platform.Content.References;

/// <summary>These are stored, so they keep their names.</summary>
public enum OutsideCause
{
    /// <summary>Anything but success.</summary>
    Status,

    /// <summary>The name is unknown, or nothing takes the connection.</summary>
    Unreachable,
    Timeout,

    /// <summary>The outbound policy does not allow the address.</summary>
    NotAllowed,

    /// <summary>Such as a bad certificate, or endless redirects.</summary>
    Failed,
}

/// <param name="IsBroken">False if the check could not tell.</param>
public sealed record OutsideProblem(OutsideCause Cause, bool IsBroken, int? Status = null);

/// <summary>What the latest check of the links to other sites found.</summary>
/// <param name="Checked">How many of the <paramref name="Total"/> addresses it got to.</param>
/// <param name="Problems">By URL.</param>
public sealed record OutsideCheck(
    DateTimeOffset Time,
    int Checked,
    int Total,
    IReadOnlyDictionary<string, OutsideProblem> Problems
);
