using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Modules.Jcr;
using Platform.Modules.SiteContent;

namespace Platform.Modules.PublicApi.Editing;

internal sealed class CreateContentFactoryModule(ContentWrites writes)
{
    private HostShape Creator =>
        field ??= DeclareWriter("TextModuleCreator").Command("setParent", SetTarget).Command("setName", SetName);

    private HostShape Updater => field ??= DeclareWriter("TextModuleUpdater").Command("setTextModule", SetTarget);

    public HostShape Declare() =>
        new HostShape("CreateContentFactory")
            .Method("getTextModuleCreator", call => Create(call, Creator, replaces: false))
            .Method("getTextModuleUpdater", call => Create(call, Updater, replaces: true));

    private static JsValue Create(HostCall call, HostShape shape, bool replaces) =>
        shape.Create(call.Invocation.Engine, new TextModuleWriter(replaces));

    private static TextModuleWriter Self(HostCall call) => HostShape.Self<TextModuleWriter>(call);

    private static void SetTarget(HostCall call) => Self(call).Target = call[0];

    private static void SetName(HostCall call) => Self(call).Name = call.OptionalText(0);

    private static void SetContent(HostCall call, string? format)
    {
        Self(call).Content = call.OptionalText(0);
        Self(call).Format = format;
    }

    private JsValue IsValid(HostCall call) =>
        ContentWrites.IsAllowed(call) && Self(call).Fault(writes.Trees.For(call)) is null;

    private HostShape DeclareWriter(string name) =>
        new HostShape(name)
            .Command("setMarkdownContent", call => SetContent(call, "MARKDOWN"))
            .Command("setContent", call => SetContent(call, call.OptionalText(1)))
            .Method("isValid", IsValid)
            .Method("execute", Execute);

    private JsValue Execute(HostCall call)
    {
        ContentWrites.CheckAllowed(call);
        if (Self(call).Fault(writes.Trees.For(call)) is { } fault)
        {
            throw call.Mistake(fault);
        }

        return NodeObject.Create(Self(call).Execute(call, writes));
    }
}
