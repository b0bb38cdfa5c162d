using Microsoft.AspNetCore.StaticFiles;
using Microsoft.EntityFrameworkCore;
using Platform.Content.Database;
using Platform.Content.Site;

namespace Platform.Content.Files;

/// <summary>The bytes of the node with the same id.</summary>
internal sealed record FileContent(string Id, byte[] Bytes);

/// <summary>Files and images. Each belongs to a page, by default the start page, and is as public as that page is.</summary>
public sealed class FileService(SiteStore store, IDbContextFactory<PlatformDb> databases)
{
    private static readonly FileExtensionContentTypeProvider Types = new() { Mappings = { [".csv"] = "text/csv" } };

    public static bool IsImage(string mimeType) => mimeType is "image/png" or "image/jpeg" or "image/gif" or "image/webp" or "image/avif" or "image/svg+xml";

    public Task<SiteNode> UploadAsync(string? name, byte[] bytes, string? parentId) => store.ChangeAsync(change =>
    {
        var facts = FactsOf(name ?? "", bytes);
        var type = IsImage(facts.MimeType) ? NodeType.Image : NodeType.File;
        var node = DraftService.Create(change, type, parentId, new PageEdit { Name = name?.Normalize() }.ApplyTo(new PageContent("", "", null, []) { File = facts }, type, change.Tree));
        change.Db.Files.Add(new FileContent(node.Id, bytes));
        change.Raise("binary:create", node);
        return node;
    });

    /// <summary>Gives a file new contents under the same id, so that links to it stay right.</summary>
    public Task<SiteNode> ReplaceAsync(string id, byte[] bytes) => store.ChangeAsync(change =>
    {
        var node = DraftService.Save(change, id, null, file => file.Draft.File is { } old
            ? file.Draft with { File = FactsOf(file.Draft.Name, bytes) with { MimeType = old.MimeType } }
            : throw new RefusedException(Refusal.Invalid, $"'{file.Draft.Name}' is not a file."));
        change.Db.Files.Update(new FileContent(id, bytes));
        return node;
    });

    public byte[] Read(string id)
    {
        using var db = databases.CreateDbContext();
        return db.Files.Where(file => file.Id == id).Select(file => file.Bytes).FirstOrDefault() ?? throw new RefusedException(Refusal.NotFound, "The file has been deleted.");
    }

    private static FileFacts FactsOf(string name, byte[] bytes)
    {
        var size = ImageSize.Of(bytes);
        return bytes.Length > 0
            ? new(Types.TryGetContentType(name, out var type) ? type : "application/octet-stream", bytes.Length, ContentHash.Of(bytes), size?.Width, size?.Height)
            : throw new RefusedException(Refusal.Invalid, $"'{name}' is empty.");
    }
}
