using Platform.Apps.Bindings;
using Platform.Apps.Modules;

namespace Platform.Modules;

/// <summary>JavaScript that this project embeds.</summary>
internal static class Libraries
{
    public static ScriptLibrary Underscore { get; } = Named("npm-underscore.js");

    public static ScriptLibrary Named(string file, HostShape? host = null) => new(typeof(Libraries).Assembly, file, host);
}
