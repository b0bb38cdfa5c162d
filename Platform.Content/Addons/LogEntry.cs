namespace Platform.Content.Addons;

public enum AppLogLevel
{
    Trace,
    Debug,
    Info,
    Warn,
    Error,
}

public sealed record LogEntry(string AddonId, DateTimeOffset Time, AppLogLevel Level, string Version, string Message)
{
    public long Id { get; init; }
}
