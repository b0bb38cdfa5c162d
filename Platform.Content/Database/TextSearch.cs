namespace Platform.Content.Database;

/// <summary>Makes LIKE patterns in which what a user typed stays text. Match them against lower-case text, which both databases make by changing ASCII alone.</summary>
public static class TextSearch
{
    public const string Escape = "!";

    public static string Containing(string text) => $"%{string.Concat(text.Trim().Select(letter => letter is '%' or '_' or '!' ? $"{Escape}{letter}" : $"{(char.IsAscii(letter) ? char.ToLowerInvariant(letter) : letter)}"))}%";
}
