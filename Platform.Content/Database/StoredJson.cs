using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Platform.Content.Site;

namespace Platform.Content.Database;

/// <summary>How values are written in the database's JSON columns.</summary>
internal static class StoredJson
{
    public static JsonSerializerOptions Options { get; } =
        new(JsonSerializerOptions.Web)
        {
            TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { LeaveOutFlatView } },
        };

    // These are read from what 0.1.0 stored. Written, they would only repeat the areas.
    private static void LeaveOutFlatView(JsonTypeInfo type)
    {
        if (type.Type != typeof(PageContent))
        {
            return;
        }

        foreach (var member in type.Properties.Where(member => member.Name is "html" or "portlets"))
        {
            member.ShouldSerialize = static (_, _) => false;
        }
    }
}
