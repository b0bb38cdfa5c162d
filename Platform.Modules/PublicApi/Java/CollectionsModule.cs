using Jint;
using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Inputs;
using Platform.Apps.Nodes;
using Platform.Modules.PublicApi.Reading;

namespace Platform.Modules.PublicApi.Java;

/// <summary>The parts of <c>java.util.Collections</c> that order and pick from lists.</summary>
internal static class CollectionsModule
{
    public static HostShape Declare() => new HostShape("CollectionsInstance", Reads.Fixed)
        .Value("EMPTY_LIST", _ => JavaList.Create())
        .Value("EMPTY_SET", _ => JavaList.CreateSet([]))
        .Value("EMPTY_MAP", _ => JavaMap.Create([]))
        .Method("emptyList", _ => JavaList.Create())
        .Method("emptySet", _ => JavaList.CreateSet([]))
        .Method("emptyMap", _ => JavaMap.Create([]))
        .Method("singletonList", call => JavaList.Create([call[0]]))
        .Method("singleton", call => JavaList.CreateSet([call[0]]))
        .Method("singletonMap", call => JavaMap.Create([(call[0], call[1])]))
        .Method("reverseOrder", call => NodeComparatorUtilModule.Reversed(call[0]))
        .Command("sort", call => JavaList.Sort(call[0], call[1]))
        .Command("reverse", call => JavaList.Fill(call[0], [.. JavaList.ItemsIn(call, 0).AsEnumerable().Reverse()]))
        .Command("shuffle", call => JavaList.Fill(call[0], [.. JavaList.ItemsIn(call, 0).Shuffle()]))
        .Method("addAll", call => call[0].Member("addAll").Call(call[0], [Js.Array(call.Arguments.Skip(1).SelectMany(Js.OneOrMany))]))
        .Method("min", call => Extreme(call, -1))
        .Method("max", call => Extreme(call, 1))
        .Method("frequency", call => JavaList.ItemsIn(call, 0).Count(call[1].Equals))
        .Method("disjoint", call => !JavaList.ItemsIn(call, 0).Intersect(JavaList.ItemsIn(call, 1)).Any())
        .Lacking(
        [
            "asLifoQueue", "binarySearch", "copy", "emptyEnumeration", "emptyIterator", "emptyListIterator", "emptyNavigableMap", "emptyNavigableSet", "emptySortedMap", "emptySortedSet", "enumeration",
            "fill", "indexOfSubList", "lastIndexOfSubList", "list", "nCopies", "newSetFromMap", "replaceAll", "rotate", "swap", "checkedQueue",
            .. from view in (string[])["checked", "synchronized", "unmodifiable"]
               from kind in (string[])["Collection", "List", "Map", "NavigableMap", "NavigableSet", "Set", "SortedMap", "SortedSet"]
               select view + kind,
        ])
        .Reading(Reads.Untracked, "shuffle");

    private static JsValue Extreme(HostCall call, int sign) =>
        JavaList.ItemsIn(call, 0) is [_, ..] items ? items.Aggregate((best, next) => sign * JavaList.Compare(call[1], next, best) > 0 ? next : best) : throw call.Mistake("the list is empty");
}
