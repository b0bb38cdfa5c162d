using Microsoft.EntityFrameworkCore;

namespace Platform.Content.Database;

public static class DatabaseCopy
{
    /// <summary>Copies everything, as of one moment, into an empty file. Others can go on writing.</summary>
    public static Task ToFileAsync(PlatformDb source, string file) => source.Database.ExecuteSqlAsync($"VACUUM INTO {file}");
}
