using System.Text.Json.Serialization;
using Platform.Content.Site;

namespace Platform.Content.Blocks;

/// <summary>A part of a page's area. Blocks are stored as JSON, so types and members keep their names.</summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "type")]
[JsonDerivedType(typeof(TextBlock), "text")]
[JsonDerivedType(typeof(ImageBlock), "image")]
[JsonDerivedType(typeof(Portlet), "app")]
[JsonDerivedType(typeof(RowBlock), "row")]
public abstract record Block(string Id)
{
    public static string NewId() => NodeId.New(NodeId.Portlet);
}

/// <param name="Html">Already sanitised.</param>
/// <param name="Name">What apps can find it by.</param>
public sealed record TextBlock(string Id, string Html, string? Name = null) : Block(Id)
{
    /// <summary>The id of a text that was given as a page's <c>html</c>. It is unique only within its page.</summary>
    public const string PageTextId = "text";
}

/// <param name="Alt">Null is the image's own alternative text. Empty marks it as decorative.</param>
/// <param name="Link">A node's id, or a URL.</param>
/// <param name="Ratio">Width to height, as in <c>16:9</c>. Null keeps the image's own.</param>
public sealed record ImageBlock(
    string Id,
    string ImageId,
    string? Alt = null,
    string? Caption = null,
    string? Link = null,
    string? Ratio = null
) : Block(Id);

/// <param name="Widths">In twelfths, one for each column. Null makes the columns equal.</param>
public sealed record RowBlock(string Id, IReadOnlyList<IReadOnlyList<Block>> Columns, IReadOnlyList<int>? Widths = null)
    : Block(Id)
{
    public const int MaxColumns = 4;
    public const int FullWidth = 12;

    public int WidthOf(int column) => Widths?[column] ?? FullWidth / Columns.Count;
}
