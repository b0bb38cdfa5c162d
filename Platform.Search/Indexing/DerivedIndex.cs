using System.Globalization;
using Lucene.Net.Index;
using Lucene.Net.Search;
using Lucene.Net.Search.Similarities;
using Lucene.Net.Store;
using Platform.Content.Changes;
using Platform.Content.Database;
using Platform.Search.Text;
using Lock = System.Threading.Lock;

namespace Platform.Search.Indexing;

/// <summary>Where the indexes' files are. They can be deleted while the host is stopped.</summary>
public sealed record IndexFolder(string Path);

/// <param name="Rebuilt">How much of a running rebuild is done, from 0 to 1.</param>
public sealed record IndexStatus(string Name, bool Available, int Documents, double? Rebuilt, string? LastRebuildCause);

public sealed class IndexUnavailableException(string message = "The index is being rebuilt.") : Exception(message);

/// <summary>
/// A Lucene index that follows the change log. It holds nothing that the database does not, so at any doubt it is
/// rebuilt.
/// </summary>
public abstract class DerivedIndex(string name, ChangeArea area, IndexFolder folder, ChangeLog log) : IDisposable
{
    private const int BatchSize = 2000;

    // Raise it when documents get other fields or terms. An index of another format is rebuilt.
    private const string Format = "3";

    private static readonly BM25Similarity Ranking = new();

    private readonly Lock _following = new();
    private readonly Lock _swapping = new();
    private readonly TaskCompletionSource _opened = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private IndexWriter? _writer;
    private Snapshot? _snapshot;
    private Change? _position;
    private long _commitsFollowed = -1;
    private volatile string? _rebuildCause;
    private volatile string? _followTrouble;
    private volatile string? _commitTrouble;
    private string? _lastRebuildCause;
    private double? _rebuilt;
    private bool _needsNewReader = true;
    private bool _disposed;

    public IndexStatus Status =>
        new(
            name,
            _snapshot is not null,
            _snapshot?.Documents ?? 0,
            _rebuilt ?? (_rebuildCause is null ? null : 0),
            _lastRebuildCause
        );

    /// <summary>Why it cannot be kept up to date. Null if the latest attempt succeeded.</summary>
    public string? Trouble => _followTrouble ?? _commitTrouble;

    /// <summary>Completes when it first can be searched.</summary>
    public Task Opened => _opened.Task;

    public Content.Wakeup Wakeup => log.WakeupOf(area);

    protected bool IsCurrent => Interlocked.Read(ref _commitsFollowed) == log.CommitsIn(area) && _snapshot is not null;

    private string Path => System.IO.Path.Combine(folder.Path, name);

    /// <summary>The present index answers until the new one is whole.</summary>
    public void RequestRebuild(string cause)
    {
        _rebuildCause = cause;
        Wakeup.Signal();
    }

    /// <summary>Brings it up to date. This blocks, for long if it has to be rebuilt.</summary>
    public void Follow(CancellationToken stopping)
    {
        lock (_following)
        {
            ObjectDisposedException.ThrowIf(_disposed, this);
            try
            {
                var commits = log.CommitsIn(area);
                var version = SourceVersion();
                var writer = _writer ??= Open();
                if (_position is not null && log.HasLost(_position))
                {
                    _rebuildCause ??= "It had fallen behind the change log.";
                }

                if (_rebuildCause is not null)
                {
                    Rebuild(writer, stopping);
                }

                while (log.ReadAfter(area, _position?.Id ?? 0, BatchSize) is [_, ..] changes)
                {
                    _needsNewReader = true;
                    Apply(writer, changes, stopping);
                    _position = changes[^1];
                }

                Publish(writer, version);
                Interlocked.Exchange(ref _commitsFollowed, commits);
                _followTrouble = null;
            }
            catch (Exception failure)
            {
                _followTrouble = CauseOf(failure);

                // A batch that the database broke off is applied again. Anything else that was half done is dropped,
                // and the next attempt starts from the last commit.
                if (_rebuildCause is not null || !StorageFailures.IsFromDatabase(failure))
                {
                    Close();
                }

                throw;
            }
        }
    }

    /// <summary>Only shortens the catching up after a crash, so it need not follow each change.</summary>
    public void Commit()
    {
        if (_following.TryEnter())
        {
            try
            {
                if (_writer is { } writer && NeedsCommit(writer))
                {
                    writer.SetCommitData(new Dictionary<string, string> { ["position"] = Describe(_position) });
                    writer.Commit();
                    _commitTrouble = null;
                }
            }
            catch (Exception failure)
            {
                _commitTrouble = CauseOf(failure);
                throw;
            }
            finally
            {
                _following.Exit();
            }
        }
    }

    public void Dispose()
    {
        lock (_following)
        {
            Commit();
            Close();
            Swap(null);
            _disposed = true;
        }

        GC.SuppressFinalize(this);
    }

    /// <summary>Adds everything.</summary>
    protected abstract void Fill(IndexWriter writer, Action<double> progress, CancellationToken stopping);

    protected abstract void Apply(IndexWriter writer, IReadOnlyList<Change> changes, CancellationToken stopping);

    /// <summary>
    /// A number that <see cref="Read"/> gets back, once the index has caught up with the source as it is now.
    /// </summary>
    protected virtual long SourceVersion() => 0;

    /// <exception cref="IndexUnavailableException">There is no whole index yet.</exception>
    protected T Read<T>(Func<IndexSearcher, long, T> read)
    {
        Snapshot snapshot;
        lock (_swapping)
        {
            snapshot = _snapshot ?? throw new IndexUnavailableException();
            snapshot.Reader.IncRef();
        }

        try
        {
            return read(snapshot.Searcher, snapshot.Version);
        }
        catch (IOException damage)
        {
            RequestRebuild($"It could not be read: {damage.Message}");
            throw new IndexUnavailableException();
        }
        finally
        {
            snapshot.Reader.DecRef();
        }
    }

    private static string CauseOf(Exception failure) =>
        StorageFailures.CauseOf(failure) ?? failure.GetBaseException().Message;

    // With its time, since a restored database may reuse the id.
    private static string Describe(Change? position) =>
        FormattableString.Invariant($"{Format} {position?.Id ?? 0} {position?.Time.UtcTicks ?? 0}");

    /// <summary>Why an index that was committed with this description cannot be used. Null if it can.</summary>
    private string? FaultOf(string stored)
    {
        if (stored.Split(' ')[0] != Format)
        {
            return "Another version of Platform made it.";
        }

        return Describe(_position) == stored ? null : "It did not match the database.";
    }

    private bool NeedsCommit(IndexWriter writer) =>
        writer.HasUncommittedChanges()
        || !writer.CommitData.TryGetValue("position", out var committed)
        || committed != Describe(_position);

    private IndexWriter Open()
    {
        try
        {
            using var directory = FSDirectory.Open(Path, NoLockFactory.GetNoLockFactory());
            using var reader = DirectoryReader.Open(directory);
            foreach (var segment in reader.Leaves)
            {
                segment.AtomicReader.CheckIntegrity();
            }

            var stored = reader.IndexCommit.UserData["position"];
            _position = log.ReadAfter(area, long.Parse(stored.Split(' ')[1], CultureInfo.InvariantCulture) - 1, 1)
                .FirstOrDefault();
            _rebuildCause ??= FaultOf(stored);
        }
        catch (Exception damage) when (!StorageFailures.IsFromDatabase(damage))
        {
            _rebuildCause = damage is IndexNotFoundException or DirectoryNotFoundException
                ? "It was missing."
                : $"It was damaged: {damage.Message}";
            if (System.IO.Directory.Exists(Path))
            {
                System.IO.Directory.Delete(Path, recursive: true);
            }
        }

        // The data folder's own lock keeps other processes out.
        return new IndexWriter(
            FSDirectory.Open(Path, NoLockFactory.GetNoLockFactory()),
            new IndexWriterConfig(Analyzers.Version, Analyzers.Plain) { Similarity = Ranking }
        );
    }

    private void Rebuild(IndexWriter writer, CancellationToken stopping)
    {
        _rebuilt = 0;
        _lastRebuildCause = _rebuildCause;
        _rebuildCause = null;
        try
        {
            _needsNewReader = true;
            _position = log.Latest(area);
            writer.DeleteAll();
            Fill(writer, done => _rebuilt = done, stopping);
            Commit();
        }
        catch
        {
            // It is still to be done.
            _rebuildCause ??= _lastRebuildCause;
            throw;
        }
    }

    private void Publish(IndexWriter writer, long version)
    {
        // A merge in the background also outdates a reader, which would keep the merged files on the disk.
        if (_needsNewReader || _snapshot is not { } shown || !shown.Reader.IsCurrent())
        {
            var reader = DirectoryReader.Open(writer, applyAllDeletes: true);
            Swap(new Snapshot(new IndexSearcher(reader) { Similarity = Ranking }, reader.NumDocs, version));
            _needsNewReader = false;
        }
        else if (shown.Version != version)
        {
            // The version can rise with nothing in the log. The swap gives up the old snapshot's hold on the reader.
            shown.Reader.IncRef();
            Swap(shown with { Version = version });
        }

        _rebuilt = null;
        _opened.TrySetResult();
    }

    private void Swap(Snapshot? next)
    {
        lock (_swapping)
        {
            _snapshot?.Reader.DecRef();
            _snapshot = next;
        }
    }

    private void Close()
    {
        var writer = _writer;
        _writer = null;
        _needsNewReader = true;
        writer?.Rollback();
    }

    private sealed record Snapshot(IndexSearcher Searcher, int Documents, long Version)
    {
        public DirectoryReader Reader => (DirectoryReader)Searcher.IndexReader;
    }
}
