using System.Globalization;
using System.Text.RegularExpressions;
using Platform.Admin.Files;
using Platform.Admin.Wording;
using Platform.Apps.Addons;
using Platform.Content.Rights;

namespace Platform.Admin.Comparing;

/// <summary>What an editor calls the things that content refers to by id.</summary>
internal sealed partial class SiteNames(EditorView view, AddonCatalog addons, Thumbnails thumbnails)
{
    private const int MaxAddress = 200;

    public string OfAddon(string id)
    {
        if (addons.FindById(id) is not { } addon)
        {
            return Words.Of("History.RemovedAddon");
        }

        var name = addon.Active?.Package.Manifest.Name.In(Words.Language);
        return string.IsNullOrEmpty(name) ? addon.Name : name;
    }

    /// <summary>Null if no page or file has that id.</summary>
    public Value? OfNode(string? id)
    {
        if (view.Tree.Find(id) is not { } stored)
        {
            return null;
        }

        if (view.AsSeen(stored) is not { } node)
        {
            return new(view.NameOf(stored), id);
        }

        if (node.IsFile)
        {
            return new(node.Draft.Name, id, view.Tree.IsInTrash(node) ? null : thumbnails.Small(node));
        }

        return new($"{node.Draft.Name} ({node.Uri})", id);
    }

    public Value? OfImage(string? id) => id is null ? null : OfNode(id) ?? new(Words.Of("History.DeletedImage"), id);

    /// <summary>A node's name if it is a node's id, and otherwise the text itself.</summary>
    public Value? OfReference(string? text) => OfNode(text) ?? Value.Of(text);

    public string OfLink(string? href)
    {
        var found = IdLink().Match(href ?? "");
        if (found.Success && OfNode(found.Groups["id"].Value) is { } page)
        {
            return page.Text + found.Groups["rest"].Value;
        }

        return RunList.Shortened(href ?? "", MaxAddress);
    }

    public string? OfResource(string? id) =>
        id is null ? null : view.Tree.Resources.Find(id)?.Name ?? Words.Of("History.Deleted");

    /// <summary>In the site's time zone, where visitors see it.</summary>
    public Value? OfDate(DateTimeOffset? date)
    {
        if (date is null)
        {
            return null;
        }

        var local = TimeZoneInfo.ConvertTime(date.Value, view.Tree.Settings.TimeZone);
        return new(local.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture), $"{date.Value.UtcTicks}");
    }

    [GeneratedRegex(@"^/(?<id>[^/]+)\.html(?<rest>[?#].{0,100})?$")]
    private static partial Regex IdLink();
}
