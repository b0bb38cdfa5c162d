using System.Security;
using Platform.Apps.Bindings;
using Platform.Apps.Nodes;

namespace Platform.Modules.PublicApi.Rendering;

/// <summary>What has been set on a renderer, and the families of methods that set it.</summary>
internal sealed class RendererState
{
    private readonly Dictionary<string, string?> _texts = [];
    private readonly Dictionary<string, bool> _switches = [];

    public NodeData? Node { get; set; }

    public NodeData? Hover { get; set; }

    public ImageBox? Box { get; set; }

    /// <summary>The query of a link.</summary>
    public List<(string Name, string Value)> Parameters { get; } = [];

    /// <summary>Its <c>data-</c> and <c>aria-</c> attributes.</summary>
    public Dictionary<string, string> Extras { get; } = [];

    public string? this[string name]
    {
        get => _texts.GetValueOrDefault(name);
        set => _texts[name] = value;
    }

    public static RendererState Of(HostCall call) => HostShape.Self<RendererState>(call);

    /// <summary><c>setName</c> and <c>clearName</c>.</summary>
    public static HostShape AddText(HostShape shape, string name) =>
        shape.Command($"set{name}", call => Of(call)[name] = call.OptionalText(0)).Command($"clear{name}", call => Of(call)[name] = null);

    /// <summary><c>setName</c>, <c>forceName</c> and <c>clearName</c>.</summary>
    public static HostShape AddSwitch(HostShape shape, string name) => shape
        .Command($"set{name}", call => Of(call).Turn(name, call[0].IsTruthy()))
        .Command($"force{name}", call => Of(call).Turn(name, true))
        .Command($"clear{name}", call => Of(call).Turn(name, false));

    public static HostShape AddExtras(HostShape shape) => shape.Each([("Data", "data-"), ("Aria", "aria-")], (each, kind) => each
        .Command($"add{kind.Item1}Attribute", call =>
        {
            if (call.OptionalText(0)?.Trim().ToLowerInvariant() is [_, ..] name && name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_' or '.'))
            {
                Of(call).Extras[name.StartsWith(kind.Item2, StringComparison.Ordinal) ? name : kind.Item2 + name] = call.OptionalText(1) ?? "";
            }
        })
        .Command($"clear{kind.Item1}Attributes", call => Of(call).Extras.Keys.Where(name => name.StartsWith(kind.Item2, StringComparison.Ordinal)).ToList().ForEach(name => Of(call).Extras.Remove(name))));

    public void Turn(string name, bool on) => _switches[name] = on;

    public bool Is(string name, bool byDefault) => _switches.GetValueOrDefault(name, byDefault);

    /// <summary>Turning encoding off says that the app has done it. A quote still cannot end an attribute.</summary>
    public string Encoded(string text) => Is("UseEncoding", byDefault: true) ? SecurityElement.Escape(text) : text;

    public string StartTag(string element, params (string Name, string? Value)[] attributes) => $"<{element}{string.Concat(
        attributes.Concat(Extras.Select(extra => (Name: extra.Key, Value: (string?)extra.Value))).Where(attribute => attribute.Value is not null)
            .Select(attribute => $" {attribute.Name}=\"{Encoded(attribute.Value!).Replace("\"", "&quot;", StringComparison.Ordinal)}\""))}>";
}
