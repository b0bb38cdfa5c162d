using Platform.Content.Users;

namespace Platform.Admin.Wording;

/// <summary>Chooses the language of a request to the admin UI.</summary>
public static class RequestLanguage
{
    /// <summary>Goes after authentication. Middleware before it must ask <see cref="UiLanguage"/> itself.</summary>
    public static void UseUiLanguage(this WebApplication app) =>
        app.Use((context, next) => Words.InLanguage(context.UiLanguage(), () => next(context)));

    /// <summary>English outside <c>/admin</c>, since programs read what the APIs answer.</summary>
    public static string UiLanguage(this HttpContext context) =>
        context.Request.Path.StartsWithSegments("/admin")
            ? Of(context.Editor(), context.Request)
            : UserLanguages.English;

    /// <summary>The user's choice, else the browser's, else English.</summary>
    public static string Of(Content.Users.Account? user, HttpRequest request) =>
        user?.Profile.Language ?? OfBrowser(request) ?? UserLanguages.English;

    private static string? OfBrowser(HttpRequest request) =>
        request
            .GetTypedHeaders()
            .AcceptLanguage.Where(wish => wish.Quality is not 0)
            .OrderByDescending(wish => wish.Quality ?? 1)
            .Select(wish => UserLanguages.Match(wish.Value.Value))
            .FirstOrDefault(language => language is not null);
}
