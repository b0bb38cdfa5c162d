using Jint;
using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Nodes;
using Platform.Content.Resources;
using Platform.Content.Site;
using Platform.Modules.Nodes;
using Platform.Modules.PublicApi.Reading;

namespace Platform.Modules.PublicApi.Editing;

/// <summary>Metadata fields belong to the whole site, and a value to its own node alone.</summary>
internal static class MetadataModules
{
    public static HostShape DeclareUtil(ContentWrites writes) => new HostShape("MetadataUtil")
        .Command("setMetadataPropertyValue", call => Set(writes, call, call[2].IsNullish() ? throw call.Mistake("a value is required") : call[2]))
        .Command("removeMetadataPropertyValue", call => Set(writes, call, JsValue.Null))
        .Method("isMetadataValueInherited", call =>
        {
            // Sitevision also says so of a field that has no value at all.
            var tree = writes.Trees.For(call).InVersion(offline: call[2].IsNullish() || call[2].ToNumber() == 0);
            return PropertyValues.Raw(tree.Of(Holder(writes, call)), PropertyObject.NameOf(call[1])) is null;
        })
        .Method("getLinkMetadataPropertyValue", call => NodeObject.Create(PropertyValues.Node(Value(call))))
        .Method("getRelatedMetadataPropertyValues", call => JavaList.Create((Value(call) switch { null => [], object[] several => several, var only => [only] })
            .Select(value => value is NodeReference link ? NodeObject.Create(link.Resolve()) : PropertyObject.TextOf(value)).Where(value => !value.IsNull())))
        .With(shape => Factories.Giving(shape, "LinkValueBuilder", "RelatedValueBuilder"));

    public static HostShape DeclareDefinitionUtil(ContentWrites writes) => new HostShape("MetadataDefinitionUtil")
        .Method("getDefinition", call => NodeObject.Create(Definitions(writes, call).FirstOrDefault(field => field.Name == call.OptionalText(1)) ?? NodeObject.DataOf(call[2])))
        .Method("getDefinitions", call => NodeObject.List(Definitions(writes, call)))
        .Command("addAlternative", call => ChangeAlternatives(writes, call, mustExist: false, (all, name) => [.. all, name]))
        .Command("renameAlternative", call => ChangeAlternatives(writes, call, mustExist: true, (all, name) => all.Select(each => each == name ? AlternativeIn(call, 3) : each)))
        .Command("removeAlternative", call => ChangeAlternatives(writes, call, mustExist: true, (all, name) => all.Except([name])));

    /// <summary>A script's value as it is stored. Null clears the field.</summary>
    public static string? Stored(HostCall call, string identifier, JsValue value)
    {
        var type = Field(call, identifier)["type"];
        return value.IsNullish() ? null
            : type == "date" && JavaDates.TimeOf(value) is { } time ? JavaDateFormat.Format("yyyy-MM-dd", time, "en")
            : string.Join(type == "related" ? "\n" : ", ", (JavaIterator.ItemsOf(value) ?? [value]).SelectMany(each => HostShape.StateOf<LinkLines>(each)?.Lines ?? [NodeObject.DataOf(each)?.Id ?? each.ToText()]));
    }

    private static SiteResource Field(HostCall call, string identifier) =>
        call.Invocation.Request.Site.Resources.MetadataField(identifier) ?? throw call.Failure($"There is no metadata field '{identifier}', and no such property can be set.");

    private static SiteNode Holder(ContentWrites writes, HostCall call) => writes.Target(call, 0, _ => true, "a page, a folder or a file");

    private static object? Value(HostCall call) => PropertyValues.Raw(NodeObject.DataOf(call[0]) ?? throw call.Mistake("a node is required"), call.Text(1, "a name"));

    private static IEnumerable<NodeData> Definitions(ContentWrites writes, HostCall call) =>
        writes.Trees.For(call) is var tree && tree.SiteNodeOf(call[0]) is not null ? tree.ResourcesOf(ResourceKinds.MetadataFields) : [];

    private static void Set(ContentWrites writes, HostCall call, JsValue value) =>
        writes.Edit(call, Holder(writes, call), new PageEdit { Metadata = new() { [PropertyObject.NameOf(call[1])] = Stored(call, PropertyObject.NameOf(call[1]), value) } });

    private static string AlternativeIn(HostCall call, int argument) => call.Text(argument, "an alternative").Trim() is [_, ..] name && !name.Contains(',') ? name : throw call.Mistake("an alternative is a text without commas");

    private static void ChangeAlternatives(ContentWrites writes, HostCall call, bool mustExist, Func<string[], string, IEnumerable<string>> change)
    {
        var (field, name) = (Field(call, call.Text(1, "a definition's name")), AlternativeIn(call, 2));
        var mistake = field["type"] is not ("single" or "multiple") ? $"'{field.Name}' has no alternatives" : mustExist && !field.Ids("alternatives").Contains(name) ? $"'{field.Name}' has no alternative '{name}'" : null;
        Dictionary<string, string> values = mistake is null ? new() { ["alternatives"] = string.Join(", ", change(field.Ids("alternatives"), name).Distinct()) } : throw call.Mistake(mistake);
        writes.Run(call, (ResourceService resources) => resources.SaveAsync(ResourceKinds.MetadataFields, field.Id, values));
    }
}
