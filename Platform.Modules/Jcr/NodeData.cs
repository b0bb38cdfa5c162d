using Platform.Apps.Http;
using Platform.Apps.Text;
using Platform.Content;

namespace Platform.Modules.Jcr;

/// <summary>A property that points to another node. The node may be gone, or hidden from the caller.</summary>
public sealed record NodeReference(string Id, Func<NodeData?> Resolve);

/// <summary>The state of a host object, such as a search hit, that is taken wherever its node is.</summary>
public interface INodeStandIn
{
    /// <summary>Null if the node is gone, or hidden from the caller.</summary>
    NodeData? Node { get; }
}

/// <summary>What a script may know about a node. All but its name and type is worked out when asked for.</summary>
public sealed class NodeData(string id, string type, string name)
{
    /// <summary>The one mixin type, which every node has.</summary>
    public const string Mixin = "mix:referenceable";

    // JCR writes the characters that a name may not hold as private ones.
    private const string IllegalInNames = "*/:[]|";
    private const int PrivateOffset = 0xF000;

    public string Id => id;

    public string Type => type;

    public string Name => name;

    /// <summary>For an inherited part, which has one id wherever it is shown: the page that it was found on.</summary>
    public string? SeenOn { get; init; }

    public Func<NodeData?> Parent { get; init; } = () => null;

    /// <summary>Where the parent is hidden from the caller, the nearest node above that is not.</summary>
    public Func<NodeData?> AboveHiddenParent { get; init; } = () => null;

    public Func<IEnumerable<NodeData>> Children { get; init; } = () => [];

    /// <summary>
    /// Each a string, bool, number, <see cref="DateTimeOffset"/>, <see cref="NodeReference"/> or an array of them.
    /// A null one does not exist.
    /// </summary>
    public Func<IEnumerable<(string Name, object? Value)>> Describe { get; init; } = () => [];

    /// <summary>Properties that cost much, and so are worked out only for whoever asks for them.</summary>
    public Func<string, object?> Derive { get; init; } = _ => null;

    /// <summary>The names that <see cref="Derive"/> may have a value for.</summary>
    public IReadOnlyList<string> DerivedNames { get; init; } = [];

    /// <summary>The contents, for nodes that are files.</summary>
    public AppFile? File { get; init; }

    /// <summary>Without the derived ones.</summary>
    public IReadOnlyDictionary<string, object> Properties => field ??= CollectProperties();

    /// <summary>With the derived ones.</summary>
    public IEnumerable<string> PropertyNames =>
        Properties.Keys.Union(DerivedNames.Where(derived => Derive(derived) is not null));

    public string Path => $"{Parent()?.Path.TrimEnd('/')}/{name.Replace('/', (char)('/' + PrivateOffset))}";

    /// <summary>All below it, each before its own children.</summary>
    public IEnumerable<NodeData> Descendants => Children().SelectMany(child => child.Descendants.Prepend(child));

    /// <summary>Its parent, and so on up, without those that are hidden from the caller.</summary>
    public IEnumerable<NodeData> Ancestors
    {
        get
        {
            for (var above = NextAbove(); above is not null; above = above.NextAbove())
            {
                yield return above;
            }
        }
    }

    /// <summary>Null if there is no such property.</summary>
    public object? this[string property] => Properties.GetValueOrDefault(property) ?? Derive(property);

    public static string EscapeName(string text) => string.Concat(text.Select(EscapeLetter));

    public static string UnescapeName(string text) => string.Concat(text.Select(UnescapeLetter));

    public static NodeData OfTemporaryFile(AppFile file) =>
        new(NodeId.New(NodeId.File), "sv:temporaryFile", file.Name)
        {
            File = file,
            Describe = () =>
                [
                    ("fileName", file.Name),
                    ("mimeType", MediaTypes.WithoutParameters(file.ContentType)),
                    ("length", file.Length),
                ],
        };

    /// <summary>Follows names, <c>.</c> and <c>..</c> from here.</summary>
    public NodeData? Find(string relativePath)
    {
        var node = this;
        foreach (var step in relativePath.Split('/', StringSplitOptions.RemoveEmptyEntries))
        {
            node = node?.Step(UnescapeName(step));
        }

        return node;
    }

    private static char EscapeLetter(char letter) =>
        IllegalInNames.Contains(letter) ? (char)(letter + PrivateOffset) : letter;

    private static char UnescapeLetter(char letter) =>
        letter > PrivateOffset && IllegalInNames.Contains((char)(letter - PrivateOffset))
            ? (char)(letter - PrivateOffset)
            : letter;

    private NodeData? NextAbove() => Parent() ?? AboveHiddenParent();

    private NodeData? Step(string step) =>
        step switch
        {
            "." => this,
            ".." => Parent(),
            _ => Children().FirstOrDefault(child => child.Name == step),
        };

    private Dictionary<string, object> CollectProperties()
    {
        var all = new Dictionary<string, object>
        {
            ["jcr:uuid"] = id,
            ["jcr:primaryType"] = type,
            ["jcr:mixinTypes"] = new object[] { Mixin },
        };
        foreach (var (property, value) in Describe())
        {
            if (value is not null)
            {
                all.TryAdd(property, value);
            }
        }

        all.TryAdd("displayName", name);
        return all;
    }
}
