using System.ComponentModel.DataAnnotations;

namespace Platform.Pages.Reuse;

/// <summary>The <c>Platform:Reuse</c> settings.</summary>
public sealed class ReuseOptions
{
    /// <summary>Off, every portlet is run for every request.</summary>
    public bool Enabled { get; set; } = true;

    /// <summary>For all kept renderings. Those that were used longest ago make room.</summary>
    [Range(1, 65_536)]
    public int Megabytes { get; set; } = 32;
}
