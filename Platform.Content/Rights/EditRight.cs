namespace Platform.Content.Rights;

/// <summary>What someone may do with a node. Each includes those before it.</summary>
public enum EditRight
{
    None,

    /// <summary>Reads and edits drafts, and changes nothing that visitors see.</summary>
    Author,
    Publisher,
}
