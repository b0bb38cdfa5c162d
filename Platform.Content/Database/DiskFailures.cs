namespace Platform.Content.Database;

public static class DiskFailures
{
    // SQLite's codes, and then the system's.
    private const int IoError = 10;
    private const int Full = 13;
    private const int NoSpace = 28;
    private const int WindowsDiskFull = unchecked((int)0x80070070);

    /// <summary>Null unless the failure, or one that it wraps, came from a disk that takes no more.</summary>
    public static string? CauseOf(Exception? failure) => failure switch
    {
        null => null,
        Microsoft.Data.Sqlite.SqliteException { SqliteErrorCode: Full or IoError } or IOException { HResult: NoSpace or WindowsDiskFull } =>
            "The disk is full, or cannot be written to, so nothing was saved. Free some space and try again.",
        _ => CauseOf(failure.InnerException),
    };
}
