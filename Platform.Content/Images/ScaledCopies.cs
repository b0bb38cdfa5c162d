namespace Platform.Content.Images;

/// <summary>The scaled images on this node's disk. Those that were used longest ago make room for new ones.</summary>
internal sealed class ScaledCopies(string folder, long maxBytes, TimeProvider clock)
{
    private const string UnfinishedEnding = ".part";

    // So that their number is bounded too.
    private const long LeastBytes = 4096;

    // So that a copy does not outlast a deleted image for long.
    private static readonly TimeSpan MaxAge = TimeSpan.FromDays(30);

    private readonly Lock _lock = new();
    private readonly Dictionary<string, LinkedListNode<Copy>> _byName = [];
    private readonly LinkedList<Copy> _leastUsedFirst = [];
    private long _bytes;
    private bool _isLoaded;

    /// <summary>A path for a file that is being worked on. It is the caller's to delete.</summary>
    public string NewUnfinished() => PathOf($"{Guid.NewGuid():N}{UnfinishedEnding}");

    /// <param name="copy">Null if the image is known not to scale. It stays readable if it is pushed out.</param>
    public bool TryOpen(string name, out Stream? copy)
    {
        copy = null;
        lock (_lock)
        {
            Load();
            if (!_byName.TryGetValue(name, out var known))
            {
                return false;
            }

            _leastUsedFirst.Remove(known);
            _leastUsedFirst.AddLast(known);
            if (known.Value.Bytes == 0)
            {
                return true;
            }

            var path = Path.Combine(folder, name);
            if (!File.Exists(path))
            {
                // Someone has cleared the folder.
                Remove(known.Value);
                return false;
            }

            copy = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete, 0);
            return true;
        }
    }

    /// <param name="file">Is moved here. Null remembers that the image does not scale, until the next start.</param>
    public void Add(string name, string? file)
    {
        if (file is not null)
        {
            // Or a power cut could leave half an image under the name.
            using var written = File.OpenHandle(file, access: FileAccess.Write);
            RandomAccess.FlushToDisk(written);
        }

        lock (_lock)
        {
            var bytes = file is null ? 0 : new FileInfo(file).Length;
            if (_byName.TryGetValue(name, out var earlier))
            {
                Remove(earlier.Value);
            }

            if (file is not null)
            {
                File.Move(file, PathOf(name), overwrite: true);
            }

            Keep(new(name, bytes, clock.GetUtcNow()));
        }
    }

    public void DeleteOld()
    {
        lock (_lock)
        {
            Load();
            var oldest = clock.GetUtcNow() - MaxAge;
            _leastUsedFirst.Where(copy => copy.Made < oldest).ToList().ForEach(Remove);
        }
    }

    private string PathOf(string name) => Path.Combine(Directory.CreateDirectory(folder).FullName, name);

    private void Load()
    {
        if (_isLoaded)
        {
            return;
        }

        _isLoaded = true;
        foreach (var file in Directory.CreateDirectory(folder).GetFiles().OrderBy(file => file.LastWriteTimeUtc))
        {
            if (file.Extension == UnfinishedEnding)
            {
                file.Delete();
                continue;
            }

            Keep(new(file.Name, file.Length, file.LastWriteTimeUtc));
        }
    }

    private void Keep(Copy copy)
    {
        _bytes += Math.Max(copy.Bytes, LeastBytes);
        while (_bytes > maxBytes && _leastUsedFirst.First is { } leastUsed)
        {
            Remove(leastUsed.Value);
        }

        _byName[copy.Name] = _leastUsedFirst.AddLast(copy);
    }

    private void Remove(Copy copy)
    {
        _leastUsedFirst.Remove(_byName[copy.Name]);
        _byName.Remove(copy.Name);
        _bytes -= Math.Max(copy.Bytes, LeastBytes);
        File.Delete(PathOf(copy.Name));
    }

    private sealed record Copy(string Name, long Bytes, DateTimeOffset Made);
}
