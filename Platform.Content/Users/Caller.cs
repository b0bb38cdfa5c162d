namespace Platform.Content.Users;

/// <summary>The signed-in user behind a request. Anonymous requests have none.</summary>
/// <param name="CsrfToken">What this user's changing requests must carry to an app that asks for protection.</param>
public sealed record Caller(string Id, string Name, Role Role, string CsrfToken);
