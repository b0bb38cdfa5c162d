namespace Platform.Tests.Support;

/// <summary>Blocks as <see cref="TestSite.SetArea"/> takes them.</summary>
internal static class BlockJson
{
    /// <summary>One paragraph.</summary>
    public static object Text(string words, string? name = null) =>
        new
        {
            type = "text",
            html = $"<p>{words}</p>",
            name,
        };

    public static object Image(string image, string? caption = null) =>
        new
        {
            type = "image",
            image,
            caption,
        };

    public static object App(Addon addon, object? settings = null) =>
        new
        {
            type = "app",
            addon = addon.Name,
            settings,
        };

    public static object Row(params object[][] columns) => new { type = "row", columns };
}
