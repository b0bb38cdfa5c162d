using System.Collections;
using System.Collections.Concurrent;
using System.Globalization;
using System.Resources;

namespace Platform.Admin.Wording;

/// <summary>
/// The admin UI's words. The key <c>Common.Cancel</c> is the entry <c>Cancel</c> in <c>Common.resx</c> beside this
/// file, and in <c>Common.sv.resx</c>.
/// </summary>
public static class Words
{
    private static readonly ConcurrentDictionary<string, ResourceManager> Files = new();

    // The server's own language has no say.
    private static CultureInfo Culture => CultureInfo.InvariantCulture;

    /// <param name="values">For <c>{0}</c>, <c>{1}</c> and so on.</param>
    public static string Of(string key, params object?[] values)
    {
        var parts = key.Split('.', 2);
        var text = File(parts[0]).GetString(parts[1], Culture)
            ?? throw new KeyNotFoundException($"The admin UI has no words for '{key}'.");
        return values.Length == 0 ? text : string.Format(Culture, text, values);
    }

    /// <summary>Every entry of the files, by key, for a page's scripts.</summary>
    public static Dictionary<string, string> In(IEnumerable<string> files) =>
        files.SelectMany(KeysOf).ToDictionary(key => key, key => Of(key));

    private static IEnumerable<string> KeysOf(string file) =>
        File(file)
            .GetResourceSet(CultureInfo.InvariantCulture, createIfNotExists: true, tryParents: true)!
            .Cast<DictionaryEntry>()
            .Select(entry => $"{file}.{entry.Key}");

    private static ResourceManager File(string name) =>
        Files.GetOrAdd(name, static name => new($"{typeof(Words).Namespace}.{name}", typeof(Words).Assembly));
}
