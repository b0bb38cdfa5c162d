using Microsoft.AspNetCore.StaticFiles;
using Platform.Content.Site;

namespace Platform.Content.Files;

/// <summary>
/// Files and images. Each belongs to a page, by default the start page, and is as public as that is.
/// Contents are stored first, outside the site's lock. One short change then gives them to a file.
/// </summary>
public sealed class FileService(SiteStore store, BlobReader reader, BlobWriter writer)
{
    private static readonly FileExtensionContentTypeProvider Types = new() { Mappings = { [".csv"] = "text/csv" } };

    public static string MimeTypeOf(string name) =>
        Types.TryGetContentType(name, out var known) ? known : "application/octet-stream";

    public static bool IsImage(string mimeType) =>
        mimeType is "image/png" or "image/jpeg" or "image/gif" or "image/webp" or "image/avif" or "image/svg+xml";

    /// <param name="type">Null makes an image of what is one, and a file of anything else.</param>
    public Task<SiteNode> UploadAsync(
        string? name,
        FileSource source,
        string? parentId,
        NodeType? type,
        CancellationToken cancellation
    )
    {
        return StoreAsync(name ?? "", source, Create, cancellation);

        SiteNode Create(SiteChange change, string blobId, FileFacts facts)
        {
            var kind = type ?? (IsImage(facts.MimeType) ? NodeType.Image : NodeType.File);
            var blank = new PageContent("", "", null, []) { File = facts };
            var content = new PageEdit { Name = name?.Composed() }.ApplyTo(blank, kind, change.Tree, html: null);
            return Add(change, kind, parentId, content, blobId);
        }
    }

    /// <summary>The copy has the same name, texts, tags and metadata, and is as public as its new parent.</summary>
    public Task<SiteNode> CopyAsync(string id, string parentId) =>
        store.ChangeAsync(change =>
        {
            var original = change.Editable(id);
            var stored = change.Db.StoredFiles.Find(id) ?? throw NotAFile(original);
            return Add(change, original.Type, parentId, original.Draft, stored.BlobId);
        });

    /// <summary>Gives a file new contents under the same id, so that links to it stay right.</summary>
    public Task<SiteNode> ReplaceAsync(string id, FileSource source, CancellationToken cancellation)
    {
        return StoreAsync(store.Tree.Get(id).Draft.Name, source, Replace, cancellation);

        SiteNode Replace(SiteChange change, string blobId, FileFacts facts)
        {
            var node = DraftService.Save(change, id, null, file =>
                file.Draft.File is { } old
                    ? file.Draft with
                    {
                        File = facts with { MimeType = old.MimeType },
                    }
                    : throw NotAFile(file)
            );
            change.Db.StoredFiles.Update(new StoredFile(id, blobId));
            return node;
        }
    }

    /// <summary>The contents that the facts describe, also if the file has just been replaced. It can seek.</summary>
    public async Task<Stream> OpenAsync(string id, FileFacts facts, CancellationToken cancellation) =>
        new BlobStream(reader, await reader.FindAsync(id, facts.Hash, cancellation), facts.Length);

    private static RefusedException NotAFile(SiteNode node) =>
        new(Refusal.Invalid, $"'{node.Draft.Name}' is not a file.");

    private static SiteNode Add(SiteChange change, NodeType type, string? parentId, PageContent content, string blobId)
    {
        var node = DraftService.Create(change, type, parentId, content);
        change.Db.StoredFiles.Add(new StoredFile(node.Id, blobId));
        change.Raise("binary:create", node);
        return node;
    }

    /// <param name="use">Is given the id of the stored contents, and what is known of them.</param>
    private async Task<SiteNode> StoreAsync(
        string name,
        FileSource source,
        Func<SiteChange, string, FileFacts, SiteNode> use,
        CancellationToken cancellation
    )
    {
        var blobId = FileBlob.NewId();
        try
        {
            var facts = await WriteAsync(blobId, name, source, cancellation);
            return await store.ChangeAsync(change =>
            {
                BlobWriter.Keep(change.Db, blobId, facts.Hash);
                return use(change, blobId, facts);
            });
        }
        catch
        {
            await writer.DiscardAsync(blobId);
            throw;
        }
    }

    private async Task<FileFacts> WriteAsync(
        string blobId,
        string name,
        FileSource source,
        CancellationToken cancellation
    )
    {
        var (length, hash) = await writer.WriteAsync(blobId, source, cancellation);
        if (length == 0)
        {
            throw new RefusedException(Refusal.Invalid, $"'{name}' is empty.");
        }

        await using var stored = new BufferedStream(new BlobStream(reader, blobId, length), FileChunk.Size);
        var size = await ImageSize.OfAsync(stored, cancellation);
        return new FileFacts(MimeTypeOf(name), length, hash, size?.Width, size?.Height);
    }
}
