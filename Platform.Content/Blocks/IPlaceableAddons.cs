namespace Platform.Content.Blocks;

/// <summary>Blocks store an addon's id, and the API speaks of its name.</summary>
public interface IPlaceableAddons
{
    /// <exception cref="RefusedException">There is no such addon, or it cannot be placed on a page.</exception>
    string IdToPlace(string? name);

    /// <summary>Null if it has been removed.</summary>
    string? NameOf(string addonId);
}
