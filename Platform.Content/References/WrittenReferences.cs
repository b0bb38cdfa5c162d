using System.Text.RegularExpressions;
using Platform.Content.Site;

namespace Platform.Content.References;

/// <summary>What a reference looks like where nothing says that it is one. Finding and copying agree on it.</summary>
internal static partial class WrittenReferences
{
    /// <summary>With an underscore in a portlet's anchor, such as <c>#svid12_1a2b</c>.</summary>
    [GeneratedRegex("(?<![0-9.])[0-9]{1,3}[._][0-9a-f]{1,40}(?![0-9a-zA-Z])")]
    public static partial Regex Id();

    /// <summary>Of a page, a file or the like, and too long to be a price or a time.</summary>
    [GeneratedRegex(@"^(3|4|5|6|18|19)\.(?=[0-9]*[a-f])[0-9a-f]{16,40}$")]
    public static partial Regex CertainNodeId();

    /// <summary>A lone slash is more often a separator than the start page.</summary>
    public static bool IsAddress(string setting) => setting is ['/', _, ..] || PageEdit.IsLinkUrl(setting);

    /// <summary>Whether each line of the field's value is an id or an address.</summary>
    public static bool HoldsReferences(SiteTree tree, string fieldId) =>
        tree.Resources.Find(fieldId)?["type"] is "link" or "related";
}
