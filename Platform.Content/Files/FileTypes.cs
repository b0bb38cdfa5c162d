using Platform.Content.Site;

namespace Platform.Content.Files;

/// <summary>Decides a file's media type from its name and its contents, and says why one is no image.</summary>
public static class FileTypes
{
    private const string Unknown = "application/octet-stream";

    /// <summary>What to do about a file that looks like an image, but that pages cannot show. Otherwise null.</summary>
    public static string? AdviceFor(PageContent content)
    {
        if (content.File is not { Width: null } file || file.MimeType is "image/svg+xml" or "image/avif")
        {
            return null;
        }

        var isPicture = FileFormat.NotShown.Any(format => format.MimeType == file.MimeType);
        var isNamedAsImage = FileService.IsImage(FileService.MimeTypeOf(content.Name));
        return isPicture || isNamedAsImage ? WhyNotShown($"'{content.Name}'", file.MimeType) : null;
    }

    /// <summary>Null if the id is that of an image.</summary>
    internal static string? WhyNoImage(string id, SiteTree tree)
    {
        var node = tree.Find(id);
        if (node?.Type == NodeType.Image)
        {
            return null;
        }

        // Whoever gave the id may have no right to the name of a file that is not public.
        var named = node is null ? null : tree.ContentFor(node, caller: null) ?? (node.Draft with { Name = id });
        return (named is null ? null : AdviceFor(named)) ?? $"'{id}' is not the id of an image.";
    }

    internal static string WhyNotShown(string subject, string mimeType)
    {
        var format = FileFormat.NotShown.FirstOrDefault(each => each.MimeType == mimeType);
        if (format is null)
        {
            return $"{subject} is not an image, or is damaged. Pages show JPEG, PNG, WebP, GIF, AVIF and SVG.";
        }

        var advice =
            $"{subject} is a {format.Name} picture, which pages cannot show. "
            + "Open it in a photo app, export it as JPEG or PNG, and upload that.";
        return format == FileFormat.Heic
            ? $"{advice} An iPhone takes JPEG photos with Settings › Camera › Formats › Most Compatible."
            : advice;
    }

    /// <summary>The name decides, unless it tells nothing or tells of an image.</summary>
    internal static string Of(string name, FileFormat? format)
    {
        var named = FileService.MimeTypeOf(name);
        if (named == Unknown)
        {
            return format is { IsPicture: true } ? format.MimeType : Unknown;
        }

        return named.StartsWith("image/", StringComparison.Ordinal) ? format?.MimeType ?? named : named;
    }

    /// <summary>An image may become one of another format. Any other file stays of the type that it was.</summary>
    internal static string AfterReplacing(SiteNode file, FileFormat? format)
    {
        var (name, present) = (file.Draft.Name, file.Draft.File!.MimeType);
        if (file.Type == NodeType.Image)
        {
            return format is not null && FileService.IsImage(format.MimeType)
                ? format.MimeType
                : throw NotReplaced(name, WhyNotShown("The new file", format?.MimeType ?? Unknown));
        }

        if (format is null || present == Unknown || Fits(format, present))
        {
            return present;
        }

        return format.IsPicture && present.StartsWith("image/", StringComparison.Ordinal)
            ? format.MimeType
            : throw NotReplaced(name, $"The new file is of another type: {format.Name}. Upload it as a new file.");
    }

    // Many types are zip files inside, and Illustrator's are PDF.
    private static bool Fits(FileFormat format, string mimeType)
    {
        if (format == FileFormat.Zip)
        {
            return mimeType != FileFormat.Pdf.MimeType && mimeType.StartsWith("application/", StringComparison.Ordinal);
        }

        return format.MimeType == mimeType || (format == FileFormat.Pdf && mimeType == "application/postscript");
    }

    private static RefusedException NotReplaced(string name, string cause) =>
        new(Refusal.Invalid, $"'{name}' was not replaced. {cause}");
}
