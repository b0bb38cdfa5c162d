using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;
using Platform.Content.Blocks;
using Platform.Content.Profile;
using Platform.Content.Site;
using Platform.Host.Assets;

namespace Platform.Host.Demo;

/// <summary><c>DemoContent/site.json</c>.</summary>
/// <param name="Sections">The files in <c>pages/</c> that go below the start page, in order.</param>
/// <param name="Files">The names in <c>files/</c>, each with its alternative text or description.</param>
internal sealed record DemoOutline(SiteSettingsEdit Settings, string[] Sections, Dictionary<string, string> Files);

/// <summary>A file in <c>DemoContent/pages</c>. Properties and areas are as the management API takes them.</summary>
internal sealed record DemoPage(PageEdit Properties)
{
    public NodeType Type { get; init; }

    /// <summary>An article's age at the first start, so that the news is always fresh.</summary>
    public int? DaysAgo { get; init; }

    public Dictionary<string, IReadOnlyList<BlockData?>?> Areas { get; init; } = [];

    public DemoPage[] Children { get; init; } = [];
}

/// <summary>Reads the demo's files. In them, "@/address" stands for a page's id, and "@name" for a file's.</summary>
internal static partial class DemoData
{
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        Converters = { new JsonStringEnumConverter() },
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
    };

    public static byte[] File(string name) => HostAssets.ReadEmbedded($"demo/files/{name}");

    /// <param name="idOf">Null leaves the references as they are.</param>
    public static DemoOutline Outline(Func<string, string>? idOf = null) => Read<DemoOutline>("site.json", idOf);

    /// <inheritdoc cref="Outline"/>
    public static DemoPage Page(string name, Func<string, string>? idOf = null) =>
        Read<DemoPage>($"pages/{name}.json", idOf);

    private static T Read<T>(string path, Func<string, string>? idOf)
    {
        var text = Encoding.UTF8.GetString(HostAssets.ReadEmbedded($"demo/{path}"));
        if (idOf is not null)
        {
            text = Reference().Replace(text, reference => $"\"{idOf(reference.Groups[1].Value)}\"");
        }

        return JsonSerializer.Deserialize<T>(text, Json)!;
    }

    [GeneratedRegex("\"@([^\"]+)\"")]
    private static partial Regex Reference();
}
