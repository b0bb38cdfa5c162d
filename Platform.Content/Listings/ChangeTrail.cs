namespace Platform.Content.Listings;

/// <summary>
/// The nodes that were last changed on the way to a tree, newest first. What was worked out from one tree can be
/// brought to another by it.
/// </summary>
internal sealed class ChangeTrail(string nodeId, ChangeTrail? earlier)
{
    private const int MaxLength = 20_000;

    private string NodeId { get; } = nodeId;

    private ChangeTrail? Earlier { get; } = earlier;

    private int Length { get; } = (earlier?.Length ?? 0) + 1;

    /// <summary>A full trail is dropped, so that it takes bounded memory.</summary>
    public static ChangeTrail Add(ChangeTrail? trail, string nodeId) =>
        new(nodeId, trail?.Length < MaxLength ? trail : null);

    /// <summary>The nodes that may differ between two trees. Null if neither trail leads to the other.</summary>
    public static HashSet<string>? Between(ChangeTrail? one, ChangeTrail? other)
    {
        if (one is null || other is null)
        {
            return null;
        }

        var (step, end) = one.Length > other.Length ? (one, other) : (other, one);
        HashSet<string> changed = [];
        while (step.Length > end.Length)
        {
            changed.Add(step.NodeId);
            step = step.Earlier!;
        }

        return step == end ? changed : null;
    }
}
