using Platform.Content.Blocks;
using Platform.Content.References;
using Platform.Pages.Links;

namespace Platform.Pages.Checks;

public enum CheckRule
{
    MissingAlternativeText,
    SkippedHeadingLevel,
    EmptyHeading,
    EmptyLink,

    /// <summary>A link that holds only an image, with no alternative text.</summary>
    WordlessImageLink,
    VagueLink,
    AddressAsLinkText,
    TableWithoutHeaders,
    BrokenLink,
    BrokenImage,
}

/// <summary>Something that a visitor would suffer from.</summary>
/// <param name="Subject">The words, the file's name or the address that an editor knows it by.</param>
public sealed record PageFinding(CheckRule Rule, string Subject)
{
    /// <summary>Null if it is in one of the page's properties.</summary>
    public Block? Block { get; init; }

    public TextElement? Element { get; init; }

    /// <summary>Of the heading that skips a level, and of the one before it.</summary>
    public (int Level, int Previous)? Levels { get; init; }

    public LinkFault? Fault { get; init; }

    /// <summary>Set if it is about a link that is broken, or about a property.</summary>
    public Reference? Reference { get; init; }
}
