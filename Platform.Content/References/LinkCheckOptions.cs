using System.ComponentModel.DataAnnotations;

namespace Platform.Content.References;

/// <summary>The <c>Platform:Links</c> settings.</summary>
public sealed class LinkCheckOptions
{
    /// <summary>Whether links to other sites are checked. Unset, administrators decide, and it starts off.</summary>
    public bool? CheckOutside { get; set; }

    /// <summary>The wait for one answer, with its redirects.</summary>
    [Range(0.1, 120)]
    public double TimeoutSeconds { get; set; } = 10;

    /// <summary>Between two links to one host. Zero is no pause.</summary>
    [Range(0.0, 60)]
    public double PauseSeconds { get; set; } = 1;
}
