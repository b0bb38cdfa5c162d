using Jint;
using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Inputs;
using Platform.Apps.Nodes;

namespace Platform.Modules.PublicApi.Java;

/// <summary>Makes Java's collections, and tells Java's types apart. There is no Java here, so no other class can be made.</summary>
internal static class InstanceModules
{
    public static HostShape DeclareCreator() => Factories.Declare("InstanceCreatorUtil", "ArraysInstance", "CollectionsInstance", "ListWrapper", "MathInstance")
        .Method("getList", _ => JavaList.Create())
        .Method("getSet", _ => JavaList.CreateSet([]))
        .Method("getMap", _ => JavaMap.Create([]))
        .Method("getLinkedMap", _ => JavaMap.Create([]))
        .Lacking(
        [
            "getArgumentInstance", "getArgumentsInstance", "getCustomArgument", "getDefaultInstance", "getEnumArgument", "getEnumInstance", "getNullArgument", "getStringArray",
            .. ((string[])["Boolean", "Byte", "Char", "Double", "Float", "Int", "Long", "Object", "Short"]).SelectMany(type => new[] { $"get{type}Argument", $"get{type}Array" }),
        ]);

    public static HostShape DeclareTypeUtil() => new HostShape("InstanceTypeUtil", Reads.Fixed)
        .Each<(string Types, Func<JsValue, bool> Test)>(
            [
                ("String", value => value.IsString()),
                ("Boolean", value => value.IsBoolean()),
                ("Number Double Float", value => value.IsNumber()),
                ("Integer Long", value => value.IsNumber() && double.IsInteger(value.AsNumber())),
                ("Node", value => NodeObject.DataOf(value) is not null),
                ("Property", value => value.Member("isMultiple").IsCallable()),
                ("Date", value => value is JsDate || JavaDates.ClassOf(value) == "Date"),
                ("Calendar", value => JavaDates.ClassOf(value) == "Calendar"),
                ("List", value => value is JsArray || JavaList.IsList(value)),
                ("Set", JavaList.IsSet),
                ("Map", JavaMap.IsMap),
                ("Collection Iterable", value => value is JsArray || JavaList.IsList(value) || JavaList.IsSet(value)),
                ("Iterator", value => value.Member("hasNext").IsCallable()),
                ("Comparator", value => value.Member("compare").IsCallable()),
                ("Comparable", value => value.IsString() || value.IsNumber() || value.IsBoolean() || JavaDates.ClassOf(value) is not null),
                ("Exception Throwable", value => value is JsError),
            ],
            (shape, each) => shape.Each(each.Types.Split(' '), (same, type) => same.Method($"is{type}", call => each.Test(call[0]))))
        .Lacking("isSerializable");
}
