using System.Text;
using System.Xml;
using System.Xml.Linq;
using Jint;
using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Nodes;
using Platform.Apps.Sandbox;
using Platform.Apps.Text;

namespace Platform.Modules.PublicApi.Text;

internal static class XmlParserUtilModule
{
    private static readonly HostShape ElementShape = new HostShape("XmlElement")
        .Method("getName", call => NameOf(Self(call)))
        .Method("getText", call => string.Concat(Self(call).Nodes().OfType<XText>().Select(text => text.Value)))
        .Method("getAttribute", call => Js.TextOrNull(Self(call).Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == call.Text(0, "a name").Split(':')[^1])?.Value))
        .Method("hasElement", call => Children(call).Any())
        .Method("getElement", call => Children(call).FirstOrDefault(JsValue.Null))
        .Method("getElements", call => JavaList.Create(Children(call)));

    /// <summary><c>parse(path, xml or file, charset?, handler)</c>.</summary>
    public static HostShape Declare() => new HostShape("XmlParserUtil").Command("parse", call =>
    {
        var (steps, handler) = (call.Text(0, "a path").Split('/', StringSplitOptions.RemoveEmptyEntries), call.Function(call.Arguments.Length > 3 ? 3 : 2, "the handler"));
        foreach (var element in steps.Aggregate<string, IEnumerable<XContainer>>([Read(call)], (found, step) => found.Elements().Where(each => IsNamed(each, step))).OfType<XElement>())
        {
            handler.Call(Create(element));
        }
    });

    private static XDocument Read(HostCall call)
    {
        var encoding = (call.Arguments.Length > 3 ? TextDecoding.EncodingNamed(call.Text(2, "a charset")) : null) ?? Encoding.UTF8;
        var xml = NodeObject.DataOf(call[1])?.File is { } file ? encoding.GetString(file.ReadAll()) : call.Text(1, "the XML");
        try
        {
            using var reader = XmlReader.Create(new StringReader(xml.TrimStart('\uFEFF').TrimStart()), new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore });
            return XDocument.Load(reader);
        }
        catch (XmlException mistake)
        {
            throw call.Failure(mistake.Message);
        }
    }

    private static JsValue Create(XElement element) => ElementShape.Create(Invocation.Current.Engine, element);

    private static XElement Self(HostCall call) => HostShape.Self<XElement>(call);

    private static string NameOf(XElement element) => element.GetPrefixOfNamespace(element.Name.Namespace) is [_, ..] prefix ? $"{prefix}:{element.Name.LocalName}" : element.Name.LocalName;

    private static bool IsNamed(XElement element, string name) => name == "*" || name == element.Name.LocalName || name == NameOf(element);

    private static IEnumerable<JsValue> Children(HostCall call) => Self(call).Elements().Where(child => IsNamed(child, call.OptionalText(0) ?? "*")).Select(Create);
}
