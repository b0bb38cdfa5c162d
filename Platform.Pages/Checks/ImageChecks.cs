using Platform.Content.Blocks;
using Platform.Content.Site;

namespace Platform.Pages.Checks;

/// <summary>Checks the images that are chosen by id. One that is gone is told of as broken instead.</summary>
internal static class ImageChecks
{
    /// <summary>For a use that has no text of its own.</summary>
    public static PageFinding? Of(string? imageId, SiteTree tree)
    {
        var image = tree.Find(imageId)?.Draft;
        var isMissing = image is { Decorative: false } && string.IsNullOrWhiteSpace(image.Description);
        return isMissing ? new(CheckRule.MissingAlternativeText, image!.Name) : null;
    }

    public static PageFinding? Of(ImageBlock block, SiteTree tree)
    {
        if (tree.Find(block.ImageId)?.Draft is not { } image)
        {
            return null;
        }

        if (block.Link is null)
        {
            return block.Alt is null ? Of(block.ImageId, tree) : null;
        }

        var words = (block.Alt ?? image.AlternativeText()).Trim();
        if (words.Length == 0)
        {
            return new(CheckRule.WordlessImageLink, image.Name);
        }

        return LinkWords.FaultOf(words) is { } rule ? new(rule, words) : null;
    }
}
