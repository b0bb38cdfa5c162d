using System.Collections;
using System.Collections.Concurrent;
using System.Globalization;
using System.Resources;
using Platform.Content.Site;
using Platform.Content.Users;

namespace Platform.Admin.Wording;

/// <summary>
/// The admin UI's words. The key <c>Common.Cancel</c> is the entry <c>Cancel</c> in <c>Common.resx</c> beside this
/// file, and in <c>Common.sv.resx</c>.
/// </summary>
public static class Words
{
    private static readonly ConcurrentDictionary<string, ResourceManager> Files = new();

    // Not the thread's culture, which would also change how apps' scripts and the host's own code parse and format.
    private static readonly AsyncLocal<string?> Ambient = new();

    /// <summary>One of <see cref="UserLanguages.All"/>. English outside the admin UI.</summary>
    public static string Language => Ambient.Value ?? UserLanguages.English;

    /// <summary>For numbers and dates that people read. The server's own language has no say.</summary>
    public static CultureInfo Culture =>
        Language == UserLanguages.English ? CultureInfo.InvariantCulture : CultureInfo.GetCultureInfo(Language);

    /// <summary>Gives all words in a language while <paramref name="write"/> runs, and in a task that it returns.</summary>
    public static T InLanguage<T>(string language, Func<T> write)
    {
        var outer = Ambient.Value;
        Ambient.Value = language;
        try
        {
            return write();
        }
        finally
        {
            Ambient.Value = outer;
        }
    }

    /// <summary>Writes a mail in the language that its reader has chosen, or else in the site's.</summary>
    public static T For<T>(Content.Users.Account? reader, SiteSettings site, Func<T> write) =>
        InLanguage(reader?.Profile.Language ?? UserLanguages.Match(site.Language) ?? UserLanguages.English, write);

    /// <param name="values">For <c>{0}</c>, <c>{1}</c> and so on.</param>
    public static string Of(string key, params object?[] values)
    {
        var text = Find(key) ?? throw new KeyNotFoundException($"The admin UI has no words for '{key}'.");
        return values.Length == 0 ? text : string.Format(Culture, text, values);
    }

    /// <summary>Every entry of the files, by key, for a page's scripts.</summary>
    public static Dictionary<string, string> In(IEnumerable<string> files) =>
        files.SelectMany(KeysOf).ToDictionary(key => key, key => Of(key));

    internal static string? Find(string key)
    {
        var parts = key.Split('.', 2);
        return File(parts[0]).GetString(parts[1], Culture);
    }

    private static IEnumerable<string> KeysOf(string file) =>
        File(file)
            .GetResourceSet(CultureInfo.InvariantCulture, createIfNotExists: true, tryParents: true)!
            .Cast<DictionaryEntry>()
            .Select(entry => $"{file}.{entry.Key}");

    private static ResourceManager File(string name) =>
        Files.GetOrAdd(name, static name => new($"{typeof(Words).Namespace}.{name}", typeof(Words).Assembly));
}
