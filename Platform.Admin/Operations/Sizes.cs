using Platform.Admin.Wording;

namespace Platform.Admin.Operations;

/// <summary>By 1,024, as the limits in the settings are.</summary>
public static class Sizes
{
    private const double Kilobyte = 1024;
    private const double Megabyte = 1024 * Kilobyte;
    private const double Gigabyte = 1024 * Megabyte;

    public static string Of(long bytes) =>
        (double)bytes switch
        {
            < Megabyte => string.Create(Words.Culture, $"{Math.Ceiling(bytes / Kilobyte)} kB"),
            < Gigabyte => string.Create(Words.Culture, $"{bytes / Megabyte:0.#} MB"),
            _ => string.Create(Words.Culture, $"{bytes / Gigabyte:0.#} GB"),
        };
}
