using Microsoft.AspNetCore.StaticFiles;
using Platform.Content.Images;
using Platform.Content.Site;

namespace Platform.Content.Files;

/// <summary>
/// Files and images. Each belongs to a page, by default the start page, and is as public as that is.
/// Contents are stored first, outside the site's lock. One short change then gives them to a file.
/// </summary>
public sealed class FileService(SiteStore store, BlobReader reader, BlobWriter writer, FileInspector inspector)
{
    private static readonly FileExtensionContentTypeProvider Types = new()
    {
        Mappings =
        {
            [".csv"] = "text/csv",
            [".jfif"] = "image/jpeg",
            [".heic"] = "image/heic",
            [".heif"] = "image/heic",
        },
    };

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

        SiteNode Create(SiteChange change, Upload upload)
        {
            var facts = upload.As(FileTypes.Of(name ?? "", upload.Format));
            if (type == NodeType.Image && (upload.Image is null || !IsImage(facts.MimeType)))
            {
                throw new RefusedException(Refusal.Invalid, FileTypes.WhyNotShown($"'{name}'", facts.MimeType));
            }

            var kind = type ?? (IsImage(facts.MimeType) ? NodeType.Image : NodeType.File);
            var blank = new PageContent("", "", null, []) { File = facts };
            var content = new PageEdit { Name = name?.Composed() }.ApplyTo(blank, kind, change.Tree, html: null);
            return Add(change, kind, parentId, content, upload.BlobId);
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

        SiteNode Replace(SiteChange change, Upload upload)
        {
            var node = DraftService.Save(change, id, null, file =>
                file.IsFile
                    ? file.Draft with
                    {
                        File = upload.As(FileTypes.AfterReplacing(file, upload.Format)),
                    }
                    : throw NotAFile(file)
            );
            change.Db.StoredFiles.Update(new StoredFile(id, upload.BlobId));
            return node;
        }
    }

    /// <summary>
    /// The contents that the facts describe, also if the file has just been replaced, without a photo's position.
    /// It can seek.
    /// </summary>
    public async Task<Stream> OpenAsync(string id, FileFacts facts, CancellationToken cancellation)
    {
        var blobId = await reader.FindAsync(id, facts.Hash, cancellation);
        var patches = await inspector.LocationPatchesAsync(blobId, facts.Length, facts.Hash, cancellation);
        return new BlobStream(reader, blobId, facts.Length) { Patches = patches };
    }

    internal static FileFacts FactsOf(string mimeType, long length, string hash, ImageHeader? image) =>
        new(mimeType, length, hash, image?.Size?.Width, image?.Size?.Height, Upright: true);

    /// <summary>With a photo's position, so never for sending.</summary>
    internal async Task<Stream> OpenAsStoredAsync(string id, FileFacts facts) =>
        new BlobStream(reader, await reader.FindAsync(id, facts.Hash, CancellationToken.None), facts.Length);

    private static RefusedException NotAFile(SiteNode node) =>
        new(Refusal.Invalid, $"'{node.Draft.Name}' is not a file.");

    private static SiteNode Add(SiteChange change, NodeType type, string? parentId, PageContent content, string blobId)
    {
        var node = DraftService.Create(change, type, parentId, content);
        change.Db.StoredFiles.Add(new StoredFile(node.Id, blobId));
        change.Raise("binary:create", node);
        return node;
    }

    private async Task<SiteNode> StoreAsync(
        string name,
        FileSource source,
        Func<SiteChange, Upload, SiteNode> use,
        CancellationToken cancellation
    )
    {
        var blobId = FileBlob.NewId();
        try
        {
            var upload = await WriteAsync(blobId, name, source, cancellation);
            return await store.ChangeAsync(change =>
            {
                BlobWriter.Keep(change.Db, blobId, upload.Hash);
                return use(change, upload);
            });
        }
        catch
        {
            await writer.DiscardAsync(blobId);
            throw;
        }
    }

    private async Task<Upload> WriteAsync(string blobId, string name, FileSource source, CancellationToken cancellation)
    {
        var (length, hash) = await writer.WriteAsync(blobId, source, cancellation);
        if (length == 0)
        {
            throw new RefusedException(Refusal.Invalid, $"'{name}' is empty.");
        }

        var mayBeSvg = MimeTypeOf(name).StartsWith("image/", StringComparison.Ordinal);
        var (format, image) = await inspector.ReadHeaderAsync(blobId, length, mayBeSvg, cancellation);
        return new(blobId, length, hash, format, image);
    }

    /// <summary>Contents that are stored, but belong to no file yet.</summary>
    private sealed record Upload(string BlobId, long Length, string Hash, FileFormat? Format, ImageHeader? Image)
    {
        public FileFacts As(string mimeType) => FactsOf(mimeType, Length, Hash, Image);
    }
}
