namespace Platform.Content.Database;

/// <summary>Tells a thread's owner that the thread is about to wait for the database.</summary>
public static class DatabaseWaits
{
    [field: ThreadStatic]
    public static Action? OnThisThread { get; set; }
}
