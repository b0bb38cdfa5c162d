using Platform.Apps.Sandbox;
using Platform.Content.Addons;

namespace Platform.Apps.Logs;

/// <summary>The lines of one invocation, bounded so that a loop cannot push out the addon's history.</summary>
public sealed class InvocationLog(Invocation invocation, IAppLog sink, AppLogOptions options, TimeProvider clock)
{
    private const int MaxLines = 200;
    private const int MaxCharacters = 8000;

    private int _lines;

    public bool HasFailure { get; private set; }

    public bool IsEnabled(AppLogLevel level) => level >= options.Level;

    public void Write(AppLogLevel level, string message)
    {
        invocation.Inputs?.Spoil("the log");
        if (!IsEnabled(level) || _lines > MaxLines)
        {
            return;
        }

        if (++_lines > MaxLines)
        {
            Store(AppLogLevel.Warn, $"This request wrote {MaxLines} log lines. The rest are dropped.");
        }
        else
        {
            Store(level, message);
        }
    }

    /// <summary>Records why a step failed, however many lines came before.</summary>
    public void Failure(string step, string cause)
    {
        invocation.Inputs?.Spoil("something that fails");
        HasFailure = true;
        Store(AppLogLevel.Error, $"{step} failed: {cause}");
    }

    private void Store(AppLogLevel level, string message) => sink.Write(new LogEntry(
        invocation.Addon.Id,
        clock.GetUtcNow(),
        level,
        invocation.Version.Config.Version,
        message.Length > MaxCharacters ? $"{message[..MaxCharacters]}… ({message.Length - MaxCharacters} more characters)" : message));
}
