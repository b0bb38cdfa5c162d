using System.ComponentModel.DataAnnotations;

namespace Platform.Content.Images;

public sealed class ImageOptions
{
    /// <summary>How much of the disk each node's scaled copies may take.</summary>
    [Range(1, 1_000_000)]
    public int CacheMegabytes { get; set; } = 512;

    /// <summary>How many copies a node makes at a time.</summary>
    [Range(1, 64)]
    public int Conversions { get; set; } = 2;
}
