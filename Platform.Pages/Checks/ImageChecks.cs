using Platform.Content.Blocks;
using Platform.Content.Rights;

namespace Platform.Pages.Checks;

/// <summary>Checks the images that are chosen by id. One that is gone or hidden is told of as broken instead.</summary>
internal static class ImageChecks
{
    /// <summary>For a use that has no text of its own.</summary>
    public static PageFinding? Of(string? imageId, EditorView view)
    {
        var image = view.ContentOf(view.Tree.Find(imageId));
        var isMissing = image is { Decorative: false } && string.IsNullOrWhiteSpace(image.Description);
        return isMissing ? new(CheckRule.MissingAlternativeText, image!.Name) : null;
    }

    public static PageFinding? Of(ImageBlock block, EditorView view)
    {
        if (view.ContentOf(view.Tree.Find(block.ImageId)) is not { } image)
        {
            return null;
        }

        if (block.Link is null)
        {
            return block.Alt is null ? Of(block.ImageId, view) : null;
        }

        var words = (block.Alt ?? image.AlternativeText()).Trim();
        if (words.Length == 0)
        {
            return new(CheckRule.WordlessImageLink, image.Name);
        }

        return LinkWords.FaultOf(words) is { } rule ? new(rule, words) : null;
    }
}
