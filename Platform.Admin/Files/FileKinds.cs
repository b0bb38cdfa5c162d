using Platform.Admin.Operations;
using Platform.Content.Site;

namespace Platform.Admin.Files;

internal enum FileKind
{
    Image,
    Document,
    Media,
    Other,
}

/// <summary>How a file is sorted into a kind, and presented where it has no thumbnail.</summary>
internal static class FileKinds
{
    /// <summary>The icons' names are those in Browser/library/file-icons.js.</summary>
    public static string IconOf(SiteNode file) =>
        file.Draft.File!.MimeType.Split('/')[0] switch
        {
            "image" => "image",
            "video" => "video",
            "audio" => "audio",
            _ => IconOfExtension(ExtensionOf(file)),
        };

    public static FileKind Of(SiteNode file) =>
        IconOf(file) switch
        {
            "image" => FileKind.Image,
            "video" or "audio" => FileKind.Media,
            "pdf" or "document" or "sheet" or "slides" => FileKind.Document,
            _ => FileKind.Other,
        };

    /// <summary>In capitals. Empty if the name ends in nothing that looks like one.</summary>
    public static string ExtensionOf(SiteNode file) =>
        Path.GetExtension(file.Draft.Name) is { Length: > 1 and <= 6 } ending ? ending[1..].ToUpperInvariant() : "";

    public static bool LacksAlternativeText(SiteNode file) =>
        file is { Type: NodeType.Image, Draft: { Decorative: false, Description: null or "" } };

    public static string SizeOf(FileFacts file) =>
        file.Width is null ? Sizes.Of(file.Length) : $"{Sizes.Of(file.Length)}, {file.Width} × {file.Height}";

    private static string IconOfExtension(string extension) =>
        extension switch
        {
            "PDF" => "pdf",
            "DOC" or "DOCX" or "DOTX" or "ODT" or "RTF" or "TXT" or "MD" => "document",
            "XLS" or "XLSX" or "XLSM" or "ODS" or "CSV" => "sheet",
            "PPT" or "PPTX" or "PPSX" or "ODP" => "slides",
            "ZIP" or "GZ" or "TAR" or "7Z" or "RAR" => "archive",
            _ => "file",
        };
}
