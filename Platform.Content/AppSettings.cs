using System.Text.Json;

namespace Platform.Content;

/// <summary>The saved settings of an addon or a portlet: JSON values by name. Not changed once published.</summary>
public sealed class AppSettings : Dictionary<string, JsonElement>;
