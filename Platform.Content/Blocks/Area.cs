namespace Platform.Content.Blocks;

/// <summary>In reading order. All but <see cref="Main"/> are inherited.</summary>
public enum Area
{
    Header,
    Main,
    Aside,
    Footer,
}

public static class Areas
{
    public static IReadOnlyList<Area> All { get; } = Enum.GetValues<Area>();

    /// <summary>As the API and templates write it.</summary>
    public static string Name(this Area area) =>
        area switch
        {
            Area.Header => "header",
            Area.Main => "main",
            Area.Aside => "aside",
            _ => "footer",
        };

    public static Area Parse(string name)
    {
        foreach (var area in All)
        {
            if (area.Name() == name)
            {
                return area;
            }
        }

        var names = string.Join(", ", All.Select(Name));
        throw new RefusedException(Refusal.Invalid, $"There is no area named '{name}'. A page has: {names}.");
    }
}
