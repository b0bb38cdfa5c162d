using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Content.Addons;
using Platform.Content.Resources;
using Platform.Content.Site;
using Platform.Modules.Java;
using Platform.Modules.Jcr;
using Platform.Modules.SiteContent;

namespace Platform.Modules.PublicApi.Editing;

/// <summary>Turns a script's value into the text that a metadata field stores.</summary>
internal static class MetadataValues
{
    /// <param name="value">Null clears the field.</param>
    public static PageEdit With(HostCall call, PageEdit edit, string identifier, JsValue value)
    {
        var hasField = call.Invocation.Request.Site.Resources.MetadataField(identifier) is not null;
        if (!hasField && WithStandard(edit, identifier, value) is { } standard)
        {
            return standard;
        }

        var field = FieldOf(call, identifier);
        var stored = value.IsNullish() ? null : Stored(call, field, value);
        return edit with { Metadata = new(edit.Metadata ?? []) { [identifier] = stored } };
    }

    public static SiteResource FieldOf(HostCall call, string identifier) =>
        call.Invocation.Request.Site.Resources.MetadataField(identifier)
        ?? throw call.Failure($"There is no metadata field '{identifier}', and no such property can be set.");

    /// <summary>Null unless it is one of the <see cref="StandardMetadata"/> that can be set.</summary>
    private static PageEdit? WithStandard(PageEdit edit, string identifier, JsValue value)
    {
        return identifier switch
        {
            "SV.Title" => edit with { Title = Text() },
            "SV.Description" => edit with { Description = Text() },
            StandardMetadata.Image => edit with { Image = Text() },
            _ => null,
        };

        string Text() => value.IsNullish() ? "" : string.Join(' ', TextsOf(value));
    }

    private static string Stored(HostCall call, SiteResource field, JsValue value)
    {
        if (field["type"] == "date" && JavaDates.TimeOf(value) is { } time)
        {
            return JavaDateFormat.Format("yyyy-MM-dd", time, "en")!;
        }

        var texts = (JavaIterator.ItemsOf(value) ?? [value]).SelectMany(TextsOf);
        return field["type"] switch
        {
            "related" => string.Join('\n', texts),
            "multiple" => string.Join(", ", Alternatives(call, field, texts)),
            _ => string.Join(", ", texts),
        };
    }

    private static string[] TextsOf(JsValue value) =>
        HostShape.StateOf<object>(value) switch
        {
            RelatedValue related => related.Lines,
            Link link => [link.Target],
            Geolocation place => [place.ToString()],
            _ => [NodeObject.DataOf(value)?.Id ?? value.ToText()],
        };

    /// <summary>Leaves out what is no alternative. If none is, all stay, so that the refusal names them.</summary>
    private static List<string> Alternatives(HostCall call, SiteResource field, IEnumerable<string> texts)
    {
        const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        var given = texts.SelectMany(text => text.Split(',', Tidy)).Distinct().ToList();
        var valid = given.Intersect(field.Ids("alternatives")).ToList();
        if (valid.Count == 0 || valid.Count == given.Count)
        {
            return given;
        }

        var others = string.Join(", ", given.Except(valid));
        call.Invocation.Log.Write(AppLogLevel.Warn, $"Left out what is no alternative of {field.Name}: {others}");
        return valid;
    }
}
