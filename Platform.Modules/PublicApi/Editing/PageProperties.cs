using System.Globalization;
using System.Text.Json;
using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Content;
using Platform.Content.Site;
using Platform.Content.Writing;
using Platform.Modules.Java;
using Platform.Modules.Jcr;

namespace Platform.Modules.PublicApi.Editing;

/// <summary>The map of properties that pages, articles and links are created and updated with.</summary>
internal static class PageProperties
{
    private static readonly string[] Names =
    [
        "createdBy",
        "creationDate",
        "lastModifiedBy",
        "lastModifiedDate",
        "lastPublishDate",
        "lastPublishedBy",
        "lastUnpublishDate",
        "lastUnpublishedBy",
        "locale",
        "publishDate",
        "publishedBy",
        "robotsIndex",
        "shortId",
        "title",
        "visibleInMenus",
    ];

    /// <summary>The constants such as <c>PROPERTY_LOCALE</c>.</summary>
    public static HostShape AddNames(HostShape shape) =>
        shape.Each(Names, (each, name) => each.WithConstant(ConstantOf(name), name));

    /// <summary>Names that are not a page's own properties are metadata.</summary>
    public static PageWrite WriteOf(HostCall call, NodeType type, JsValue properties)
    {
        var write = new PageWrite();
        foreach (var (key, value) in JavaMap.EntriesOf(properties))
        {
            var name = key.ToText();
            write = IsMetadata(call, name)
                ? write with
                {
                    Edit = MetadataValues.With(call, write.Edit, name, value),
                }
                : With(write, type, new Given(call, name, value));
        }

        return write;
    }

    private static string ConstantOf(string property) =>
        property == "shortId"
            ? "PROPERTY_SHORTID"
            : $"PROPERTY_{JsonNamingPolicy.SnakeCaseUpper.ConvertName(property)}";

    // Sites were once told to hold most of these in a metadata field of the same name, and such a field keeps its role.
    private static bool IsMetadata(HostCall call, string name)
    {
        var hasField = call.Invocation.Request.Site.Resources.MetadataField(name) is not null;
        return !Names.Contains(name) || (hasField && name is not ("locale" or "visibleInMenus"));
    }

    private static PageWrite With(PageWrite write, NodeType type, Given given) =>
        given.Name switch
        {
            "title" or "robotsIndex" when type == NodeType.Link => throw given.Refusal("a link has none"),
            "lastUnpublishDate" or "lastUnpublishedBy" when given.Value.IsNullish() => write,
            "lastUnpublishDate" or "lastUnpublishedBy" => throw given.Refusal("only the audit log records that"),
            "shortId" => write with { ShortId = given.Text().Trim() },
            "publishedBy" => write with { PublishedById = given.User()?.Id },
            "creationDate" => write with { Created = write.Created with { Time = given.Time() } },
            "createdBy" => write with { Created = WithUser(write.Created, given) },
            "lastModifiedDate" => write with { Modified = write.Modified with { Time = given.Time() } },
            "lastModifiedBy" => write with { Modified = WithUser(write.Modified, given) },
            "lastPublishDate" => write with { LastPublished = write.LastPublished with { Time = given.Time() } },
            "lastPublishedBy" => write with { LastPublished = WithUser(write.LastPublished, given) },
            _ => write with { Edit = With(write.Edit, given) },
        };

    private static PageEdit With(PageEdit edit, Given given) =>
        given.Name switch
        {
            "locale" => edit with { Language = given.Text().Replace('_', '-') },
            "publishDate" => edit with { Date = IsoOf(given.Time()) },
            "robotsIndex" => edit with { Indexable = given.Flag() },
            "title" => edit with { Title = given.Text() },
            _ => edit with { VisibleInMenus = given.Flag() },
        };

    private static StatedStamp WithUser(StatedStamp stamp, Given given)
    {
        var user = given.User();
        return stamp with { UserId = user?.Id, UserName = user?.Name };
    }

    private static string IsoOf(DateTimeOffset? time) => time?.ToString("O", CultureInfo.InvariantCulture) ?? "";

    /// <summary>One property's value, read as the type that the property takes.</summary>
    private sealed record Given(HostCall Call, string Name, JsValue Value)
    {
        public string Text() => Value.IsNullish() ? "" : Value.ToText();

        public bool Flag() =>
            bool.TryParse(Text(), out var flag) ? flag : throw Call.Mistake($"{Name} must be true or false");

        /// <summary>A text without an offset is in the site's time zone.</summary>
        public DateTimeOffset? Time()
        {
            var text = JavaDates.TimeOf(Value) is { } time ? IsoOf(time) : Text().Trim().Replace(' ', 'T');
            try
            {
                return PageDates.Parse(text, Call.Invocation.TimeZone);
            }
            catch (RefusedException)
            {
                throw Call.Mistake($"{Name} must be a date, or a text such as 2026-03-05 or 2026-03-05 14:30:00");
            }
        }

        public NodeData? User()
        {
            var node = NodeObject.DataOf(Value);
            var isUser = node?.Type is "sv:simpleUser" or "sv:systemUser";
            return isUser || Value.IsNullish() ? node : throw Call.Mistake($"{Name} must be a user node");
        }

        public Exception Refusal(string cause) => Call.Failure($"Setting {Name} is not supported: {cause}.");
    }
}
