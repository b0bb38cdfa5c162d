using Platform.Content.Site;

namespace Platform.Content.Files;

/// <summary>
/// Measures the images of release 0.1.0 again. It took the format from the name, knew no size of an SVG or an AVIF, and
/// left a photo on its side.
/// </summary>
public sealed class ImageUpgrade(SiteStore store, BlobReader reader, FileInspector inspector)
{
    private const int PerChange = 200;

    /// <summary>After a crash it goes on with those that are left.</summary>
    public async Task RunAsync()
    {
        var old = store.Tree.Nodes.Where(node => node is { Type: NodeType.Image, Draft.File.Upright: false });
        foreach (var some in old.Chunk(PerChange))
        {
            Dictionary<string, FileFacts> measured = [];
            foreach (var image in some)
            {
                measured[image.Id] = await MeasureAsync(image.Id, image.Draft.File!);
            }

            await store.ChangeAsync(change => Store(change, measured));
        }
    }

    // Nobody has edited them, so their revisions and dates stay.
    private static int Store(SiteChange change, Dictionary<string, FileFacts> measured)
    {
        foreach (var (id, facts) in measured)
        {
            if (change.Tree.Find(id) is { } image && image.Draft.File!.Hash == facts.Hash)
            {
                var content = image.Draft with { File = facts };
                change.Put(image with { Draft = content, Published = content });
            }
        }

        return measured.Count;
    }

    private async Task<FileFacts> MeasureAsync(string id, FileFacts old)
    {
        try
        {
            var blobId = await reader.FindAsync(id, old.Hash, CancellationToken.None);
            var (format, image) = await inspector.ReadHeaderAsync(blobId, old.Length, true, CancellationToken.None);
            return FileService.FactsOf(format?.MimeType ?? old.MimeType, old.Length, old.Hash, image);
        }
        catch (RefusedException)
        {
            // Another node has deleted it meanwhile.
            return old;
        }
    }
}
