using System.Globalization;
using System.Text.Json;
using Platform.Content.Site;

namespace Platform.Content.Forms;

/// <summary>The two settings of a form's portlet that the host reads itself, since it needs them between runs.</summary>
public static class FormSettings
{
    public const int DefaultKeepDays = 90;
    public const int MaxKeepDays = 3650;

    public static string HeadingOf(Portlet portlet) => TextOf(portlet, "heading");

    /// <summary>Null if the setting is not a number of days that is allowed.</summary>
    public static int? KeepDaysOf(Portlet portlet)
    {
        var text = TextOf(portlet, "keepDays");
        if (text.Length == 0)
        {
            return DefaultKeepDays;
        }

        var isNumber = int.TryParse(text, CultureInfo.InvariantCulture, out var days);
        return isNumber && days is >= 1 and <= MaxKeepDays ? days : null;
    }

    /// <summary>The portlet as visitors get it. Null if they do not.</summary>
    internal static Portlet? Published(SiteNode? page, string portletId) =>
        page?.Published?.Areas.Find(portletId) as Portlet;

    private static string TextOf(Portlet portlet, string name) =>
        portlet.Settings.TryGetValue(name, out var value) && value.ValueKind != JsonValueKind.Null
            ? value.ToString().Trim()
            : "";
}
