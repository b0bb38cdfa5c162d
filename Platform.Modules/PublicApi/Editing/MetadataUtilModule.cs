using Jint;
using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Content.Site;
using Platform.Modules.Java;
using Platform.Modules.Jcr;
using Platform.Modules.PublicApi.Reading;
using Platform.Modules.SiteContent;

namespace Platform.Modules.PublicApi.Editing;

/// <summary>Metadata fields belong to the whole site, and a value to its node and those that inherit it.</summary>
internal sealed class MetadataUtilModule(ContentWrites writes)
{
    public HostShape Declare() =>
        new HostShape("MetadataUtil")
            .Command("setMetadataPropertyValue", Set)
            .Command("removeMetadataPropertyValue", call => Write(call, JsValue.Null))
            .Method("isMetadataValueInherited", IsInherited)
            .Method("getLinkMetadataPropertyValue", call => NodeObject.Create(PropertyValues.Node(ValueOf(call))))
            .Method("getRelatedMetadataPropertyValues", RelatedValues)
            .With(shape =>
                Factories.Giving(shape, "GeolocationValueBuilder", "LinkValueBuilder", "RelatedValueBuilder")
            );

    /// <summary>The second argument, which is a name or a property.</summary>
    private static string NameIn(HostCall call) =>
        call[1].IsNullish() ? throw call.Mistake("a name is required") : PropertyObject.NameOf(call[1]);

    private static JsValue RelatedItem(object value) =>
        value is NodeReference link ? NodeObject.Create(link.Resolve()) : PropertyObject.TextOf(value);

    private SiteNode Holder(HostCall call) => writes.Target(call, 0, _ => true, "a page, a folder or a file");

    private object? ValueOf(HostCall call)
    {
        if (NodeObject.DataOf(call[0]) is not { } node || writes.Trees.For(call).SiteNodeOf(call[0]) is null)
        {
            throw call.Mistake("argument 1 must be a page, a folder or a file");
        }

        return PropertyValues.Raw(node, NameIn(call));
    }

    private void Set(HostCall call) =>
        Write(call, call[2].IsNullish() ? throw call.Mistake("a value is required") : call[2]);

    private void Write(HostCall call, JsValue value) =>
        writes.Edit(call, Holder(call), MetadataValues.With(call, new PageEdit(), NameIn(call), value));

    /// <summary><c>(node, name, version?)</c>. Sitevision also says so of a field that has no value at all.</summary>
    private JsValue IsInherited(HostCall call)
    {
        var tree = writes.Trees.For(call).InVersion(offline: call[2].IsNullish() || call[2].ToNumber() == 0);
        var holder = Holder(call);
        if (tree.Request.Site.Resources.MetadataField(NameIn(call)) is { } field)
        {
            return tree.ContentOf(holder)?.Metadata.ContainsKey(field.Id) != true;
        }

        return PropertyValues.Raw(tree.Of(holder), NameIn(call)) is null;
    }

    private JsValue RelatedValues(HostCall call)
    {
        object[] values = ValueOf(call) switch
        {
            null => [],
            object[] several => several,
            var only => [only],
        };
        return JavaList.Create(values.Select(RelatedItem).Where(item => !item.IsNull()));
    }
}
