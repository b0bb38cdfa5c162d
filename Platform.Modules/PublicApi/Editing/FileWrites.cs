using System.Buffers.Text;
using Jint.Native;
using Microsoft.Extensions.Options;
using Platform.Apps;
using Platform.Apps.Bindings;
using Platform.Apps.Http;
using Platform.Apps.Text;
using Platform.Content;
using Platform.Content.Addons;
using Platform.Content.AppData;
using Platform.Content.Files;
using Platform.Content.Site;
using Platform.Modules.Java;
using Platform.Modules.Jcr;
using Platform.Modules.Outbound;
using Platform.Modules.SiteContent;

namespace Platform.Modules.PublicApi.Editing;

/// <summary>What <c>FileUtil</c> and <c>ImageUtil</c> share. An address is fetched as any outbound call is.</summary>
internal sealed class FileWrites(ContentWrites writes, OutboundClient client, IOptions<AppLimits> limits)
{
    // Storing ends just after the script's own time does, so that the script is told of its limit.
    private static readonly TimeSpan LateCancellation = TimeSpan.FromMilliseconds(100);

    public static AppFile FileIn(HostCall call, int argument) =>
        NodeObject.DataOf(call[argument])?.File ?? throw call.Mistake($"argument {argument + 1} must be a file");

    /// <summary>The members that both have, such as <c>createFile</c> and <c>createImage</c>.</summary>
    public HostShape Declare(NodeType type) =>
        new HostShape($"{type}Util")
            .Method($"create{type}", call => Create(call, type, call.Text(1, "a name"), Fetched(call, 2)))
            .Command($"create{type}s", call => CreateSeveral(call, type))
            .Method($"create{type}FromBase64", call => Create(call, type, call.Text(1, "a name"), Decoded(call, 2)))
            .Method($"create{type}FromTemporary", call => CreateFromTemporary(call, type))
            .Method($"copy{type}", call => Copy(call, type))
            .Command($"rename{type}", call => Rename(call, type))
            .Command("updateBinaryContent", call => ReplaceFromAddress(call, type))
            .Command("updateBinaryContentFromBase64", call =>
                Replace(call, writes.Target(call, type), Decoded(call, 1))
            )
            .Command("updateBinaryContentFromTemporary", call => ReplaceFromTemporary(call, type));

    private static AppFile Decoded(HostCall call, int argument)
    {
        // Java's decoder does not need the padding.
        var text = call.Text(argument, "the contents");
        var padded = Base64.IsValid(text) ? text : text.PadRight((text.Length + 3) / 4 * 4, '=');
        return Base64.IsValid(padded)
            ? AppFile.InMemory("", Convert.FromBase64String(padded))
            : throw call.Mistake("the contents are not Base64");
    }

    private static Uri UrlOf(HostCall call, string address) =>
        Uri.TryCreate(address, UriKind.Absolute, out var url) && url.Scheme is "http" or "https"
            ? url
            : throw call.Mistake($"'{address}' is not an http or https address");

    /// <summary>A file keeps its type. A source whose name tells none is taken on trust.</summary>
    private static void CheckSameType(HostCall call, SiteNode file, string source)
    {
        var type = MediaTypes.OfFile(source);
        if (type != MediaTypes.Binary && type != MediaTypes.OfFile(file.Draft.Name))
        {
            throw call.Mistake($"the extension of '{source}' does not match that of '{file.Draft.Name}'");
        }
    }

    private JsValue Create(HostCall call, NodeType type, string name, AppFile contents)
    {
        var parent = writes.Parent(call, 0);
        if (type == NodeType.Image && !FileService.IsImage(MediaTypes.OfFile(name)))
        {
            throw call.Mistake($"'{name}' is not the name of an image");
        }

        writes.CheckRoom(call, CreatedContent.OfNode(contents.Length));
        return Store(call, contents, (files, source, outOfTime) =>
            files.UploadAsync(name, source, parent.Id, type, outOfTime)
        );
    }

    private JsValue CreateFromTemporary(HostCall call, NodeType type) =>
        Create(call, type, FileIn(call, 1).Name, FileIn(call, 1));

    /// <summary><c>(parent, {name: address})</c>. A file that cannot be fetched is skipped; an image throws.</summary>
    private void CreateSeveral(HostCall call, NodeType type)
    {
        ContentWrites.CheckAllowed(call);
        writes.Parent(call, 0);
        if (call[1].IsNullish())
        {
            throw call.Mistake("a map of names and addresses is required");
        }

        foreach (var (name, address) in JavaMap.EntriesOf(call[1]))
        {
            var (contents, cause) = TryFetch(call, UrlOf(call, address.ToText()));
            if (contents is null && type == NodeType.File)
            {
                var warning = $"FileUtil.createFiles left out '{name.ToText()}': {cause}";
                call.Invocation.Log.Write(AppLogLevel.Warn, warning);
                continue;
            }

            Create(call, type, name.ToText(), contents ?? throw call.Failure(cause));
        }
    }

    /// <summary><c>(file, parent)</c>.</summary>
    private JsValue Copy(HostCall call, NodeType type)
    {
        var file = writes.Target(call, type);
        var parent = writes.Parent(call, 1);
        writes.CheckRoom(call, CreatedContent.OfNode(file.Draft.File!.Length));
        return writes.Change<FileService>(call, files => files.CopyAsync(file.Id, parent.Id));
    }

    private void Rename(HostCall call, NodeType type)
    {
        var file = writes.Target(call, type);
        var name = call.Text(1, "a name").Trim();
        if (MediaTypes.OfFile(name) != MediaTypes.OfFile(file.Draft.Name))
        {
            throw call.Mistake($"'{name}' must keep the file's extension");
        }

        writes.Edit(call, file, new PageEdit { Name = name.Composed() });
    }

    private void ReplaceFromAddress(HostCall call, NodeType type)
    {
        ContentWrites.CheckAllowed(call);
        var file = writes.Target(call, type);
        CheckSameType(call, file, UrlOf(call, call.Text(1, "an address")).AbsolutePath);
        Replace(call, file, Fetched(call, 1));
    }

    private void ReplaceFromTemporary(HostCall call, NodeType type)
    {
        ContentWrites.CheckAllowed(call);
        var file = writes.Target(call, type);
        CheckSameType(call, file, FileIn(call, 1).Name);
        Replace(call, file, FileIn(call, 1));
    }

    private void Replace(HostCall call, SiteNode file, AppFile contents)
    {
        writes.CheckRoom(call, new CreatedContent(contents.Length - file.Draft.File!.Length, 0));
        Store(call, contents, (files, source, outOfTime) => files.ReplaceAsync(file.Id, source, outOfTime));
    }

    private JsValue Store(
        HostCall call,
        AppFile contents,
        Func<FileService, FileSource, CancellationToken, Task<SiteNode>> store
    )
    {
        var megabytes = limits.Value.FileMegabytes;
        var tooLarge = $"The file is larger than {megabytes} MB (Platform__Limits__FileMegabytes).";
        if (contents.Length > megabytes * AppLimits.Megabyte)
        {
            throw call.Failure(tooLarge);
        }

        // On another thread, since what passes through is not the script's memory.
        var timeLeft = call.Invocation.TimeLeft;
        return writes.Change<FileService>(call, files => Task.Run(async () =>
            {
                using var outOfTime = new CancellationTokenSource(timeLeft + LateCancellation);
                await using var stream = await contents.OpenAsync(outOfTime.Token);
                return await store(files, new FileSource(stream, contents.Length, tooLarge), outOfTime.Token);
            }));
    }

    private AppFile Fetched(HostCall call, int argument)
    {
        ContentWrites.CheckAllowed(call);
        var (contents, cause) = TryFetch(call, UrlOf(call, call.Text(argument, "an address")));
        return contents ?? throw call.Failure(cause);
    }

    /// <returns>The contents, or why there are none.</returns>
    private (AppFile? Contents, string Cause) TryFetch(HostCall call, Uri url)
    {
        try
        {
            var request = new OutboundRequest("GET", url, [], null, FollowRedirects: true)
            {
                Allowance = call.Invocation.Outbound,
            };
            var response = call.Invocation.Block(outOfTime => client.SendAsync(request, outOfTime));
            return response.Status == 200
                ? (AppFile.InMemory("", response.Body), "")
                : (null, $"{url.Authority} answered {response.Status}.");
        }
        catch (OutboundException failure)
        {
            return (null, failure.Message);
        }
    }
}
