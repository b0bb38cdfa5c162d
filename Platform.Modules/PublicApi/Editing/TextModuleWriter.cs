using Jint.Native;
using Markdig;
using Markdig.Extensions.EmphasisExtras;
using Platform.Apps.Bindings;
using Platform.Content.Blocks;
using Platform.Content.Rights;
using Platform.Content.Writing;
using Platform.Modules.Jcr;
using Platform.Modules.SiteContent;

namespace Platform.Modules.PublicApi.Editing;

/// <summary>What has been set on a <c>TextModuleCreator</c> or a <c>TextModuleUpdater</c>.</summary>
/// <param name="replaces">Whether it is an updater.</param>
internal sealed class TextModuleWriter(bool replaces)
{
    public static readonly string[] Formats = ["MARKDOWN"];

    // The parser cannot be interrupted, so the length bounds its time.
    private const int MaxCharacters = 200_000;

    private static readonly Lazy<MarkdownPipeline> Pipeline = new(() =>
        new MarkdownPipelineBuilder().UsePipeTables().UseEmphasisExtras(EmphasisExtraOptions.Strikethrough).Build()
    );

    /// <summary>The parent of a new module, or the module to update.</summary>
    public JsValue Target { get; set; } = JsValue.Null;

    public string? Name { get; set; }

    public string? Content { get; set; }

    public string? Format { get; set; }

    private WriteMode Mode => replaces ? WriteMode.Replace : WriteMode.Insert;

    /// <summary>Says why it cannot be executed, if there is a reason other than who the user is.</summary>
    public string? Fault(ContentTree tree)
    {
        if (replaces && !ContentNodes.IsText(NodeObject.DataOf(Target)))
        {
            return "the text module must be a text portlet";
        }

        if (ContentTarget.Of(tree, Target) is not { } target)
        {
            return "the parent must be a page, an article, or a layout or a portlet on one";
        }

        if (!tree.Request.Site.MayEdit(tree.Request.Caller?.Account, target.Page))
        {
            return "the current user may not edit that page";
        }

        if (tree.Request.Site.IsInTrash(target.Page))
        {
            return "the page is in the trashcan";
        }

        if (string.IsNullOrWhiteSpace(Content) || Content.Length > MaxCharacters)
        {
            return $"the content must have 1 to {MaxCharacters} characters";
        }

        return Formats.Contains(Format) ? target.Fault(Mode) : "the format must be ContentFormat.MARKDOWN";
    }

    /// <summary>For a writer that has no <see cref="Fault"/>.</summary>
    /// <returns>The text module.</returns>
    public NodeData? Execute(HostCall call, ContentWrites writes)
    {
        var target = ContentTarget.Of(writes.Trees.For(call), Target)!;
        if (writes.Read(call, () => [HtmlBlocks.Text(Html(call), Name)]) is not [TextBlock text])
        {
            throw call.Failure("Nothing of the content was left once it was sanitised.");
        }

        var write = new PageWrite { Blocks = [new(target.Place(call, Mode), Mode, [text])] };
        var page = writes.Write(call, target.Page, write);

        // A new text that became the page's own has been given the id for that.
        return ContentNodes.WithId(page, replaces ? target.Part!.Id : text.Id)
            ?? ContentNodes.WithId(page, PageParts.TextIdOf(target.Page.Id));
    }

    private string Html(HostCall call)
    {
        try
        {
            return Markdown.ToHtml(Content!, Pipeline.Value).TrimEnd();
        }
        catch (ArgumentException)
        {
            throw call.Mistake("the Markdown is nested too deeply");
        }
    }
}
