using Jint.Native;
using Microsoft.Extensions.Options;
using Platform.Apps;
using Platform.Apps.Bindings;
using Platform.Apps.Http;
using Platform.Apps.Nodes;
using Platform.Apps.Outbound;
using Platform.Apps.Text;
using Platform.Content;
using Platform.Content.Files;
using Platform.Content.Site;
using Platform.Modules.Nodes;

namespace Platform.Modules.PublicApi.Editing;

/// <summary><c>FileUtil</c> and <c>ImageUtil</c>. An address is fetched under the same rules as any outbound call.</summary>
internal sealed class FileModules(ContentWrites writes, OutboundClient client, IOptions<AppLimits> limits)
{
    public HostShape DeclareFileUtil() => Common(NodeType.File)
        .Method("getContentAsString", call => FileIn(call, 0) is var file && IsText(file.ContentType)
            ? (TextDecoding.EncodingNamed(call.OptionalText(1) ?? "utf-8") ?? throw call.Mistake($"'{call[1]}' is not an encoding")).GetString(file.ReadAll()).TrimStart('\uFEFF')
            : JsValue.Null)
        .Lacking("setDownloadProtected", "setVersioned");

    public HostShape DeclareImageUtil() => Common(NodeType.Image)
        .Method("toBase64", call => Convert.ToBase64String(FileIn(call, 0).ReadAll()))
        .Command("setAltText", call => writes.Edit(call, PageModules.Own(writes, call, NodeType.Image), new PageEdit { Description = call.OptionalText(1) ?? "" }))
        .Command("setCaptionText", call => writes.Edit(call, PageModules.Own(writes, call, NodeType.Image), new PageEdit { Caption = call.OptionalText(1) ?? "" }));

    private static AppFile FileIn(HostCall call, int argument) => NodeObject.DataOf(call[argument])?.File ?? throw call.Mistake($"argument {argument + 1} must be a file");

    // What has no known type may be text too, such as a .properties file.
    private static bool IsText(string type) => type.Split('/', '+', ';').Any(part => part is "text" or "json" or "xml" or "javascript") || type == MediaTypes.Binary;

    private static byte[] Decoded(HostCall call, int argument) =>
        call.Text(argument, "the contents") is var text && System.Buffers.Text.Base64.IsValid(text) ? Convert.FromBase64String(text) : throw call.Mistake("the contents are not Base64");

    private HostShape Common(NodeType type) => PageModules.Named(writes, $"{type}", type)
        .Method($"create{type}", call => Create(call, type, call.Text(1, "a name"), Fetched(call, call.Text(2, "an address"))))
        .Command($"create{type}s", call => JavaMap.EntriesOf(call[1]).ForEach(file => Create(call, type, file.Key.ToText(), Fetched(call, file.Value.ToText()))))
        .Method($"create{type}FromBase64", call => Create(call, type, call.Text(1, "a name"), Decoded(call, 2)))
        .Method($"create{type}FromTemporary", call => Create(call, type, FileIn(call, 1).Name, FileIn(call, 1).ReadAll()))
        .Command("updateBinaryContent", call => Replace(call, type, Fetched(call, call.Text(1, "an address"))))
        .Command("updateBinaryContentFromBase64", call => Replace(call, type, Decoded(call, 1)))
        .Command("updateBinaryContentFromTemporary", call => Replace(call, type, FileIn(call, 1).ReadAll()));

    private JsValue Create(HostCall call, NodeType type, string name, byte[] bytes)
    {
        var parent = writes.Target(call, 0, node => !node.IsFile, "a repository or a folder");
        return type == NodeType.Image && !FileService.IsImage(MediaTypes.OfFile(name))
            ? throw call.Mistake($"'{name}' is not the name of an image")
            : writes.Change<FileService>(call, files => files.UploadAsync(name, Bounded(bytes), parent.Id));
    }

    private void Replace(HostCall call, NodeType type, byte[] bytes) => writes.Change<FileService>(call, files => files.ReplaceAsync(PageModules.Own(writes, call, type).Id, Bounded(bytes)));

    private byte[] Bounded(byte[] bytes) => bytes.Length <= limits.Value.FileMegabytes * AppLimits.Megabyte
        ? bytes
        : throw new RefusedException(Refusal.TooLarge, $"The file is larger than {limits.Value.FileMegabytes} MB (Platform__Limits__FileMegabytes).");

    private byte[] Fetched(HostCall call, string address)
    {
        ContentWrites.CheckAllowed(call);
        var url = Uri.TryCreate(address, UriKind.Absolute, out var parsed) && parsed.Scheme is "http" or "https" ? parsed : throw call.Mistake($"'{address}' is not an http or https address");
        try
        {
            var response = call.Invocation.Block(outOfTime => client.SendAsync(new OutboundRequest("GET", url, [], null, FollowRedirects: true), outOfTime));
            return response.Status == 200 ? response.Body : throw call.Failure($"{url.Authority} answered {response.Status}.");
        }
        catch (OutboundException failure)
        {
            throw call.Failure(failure.Message);
        }
    }
}
