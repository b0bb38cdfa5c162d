using System.Text.RegularExpressions;
using Platform.Content.Site;
using Platform.Content.Users;

namespace Platform.Content.Redirects;

/// <summary>The paths that the host answers itself, and that no redirect can have.</summary>
internal static partial class HostAddresses
{
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    /// <param name="path">Decoded.</param>
    public static bool Includes(string path)
    {
        var area = $"/{path.Split('/')[1].ToLowerInvariant()}";

        // Old sites have their files here too, and the host answers only for those that it has.
        if (area is "/images" or "/download")
        {
            return path.StartsWith(ProfilePictures.Folder, AnyCase)
                && Path.GetExtension(path) is ProfilePictures.PictureExtension or ProfilePictures.InitialsExtension;
        }

        return PageUris.Reserved.Contains(area) || SingleFile().IsMatch(path);
    }

    [GeneratedRegex(
        @"\A/(robots\.txt|sitemap(-[0-9]+)?\.xml|sitevision/[^/]+-icons\.svg)\z",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture
    )]
    private static partial Regex SingleFile();
}
