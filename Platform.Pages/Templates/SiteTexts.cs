namespace Platform.Pages.Templates;

/// <summary>The few words that the host itself shows to visitors, in English and Swedish.</summary>
internal static class SiteTexts
{
    private static readonly Dictionary<string, (string English, string Swedish)> Texts = new()
    {
        ["skip"] = ("Skip to content", "Hoppa till innehållet"),
        ["menu"] = ("Main menu", "Huvudmeny"),
        ["openMenu"] = ("Menu", "Meny"),
        ["close"] = ("Close", "Stäng"),
        ["edit"] = ("Edit this page", "Redigera sidan"),
        ["feed"] = ("Subscribe by RSS", "Prenumerera via RSS"),
        ["breadcrumbs"] = ("You are here", "Du är här"),
        ["below"] = ("In this section", "Mer om ämnet"),
        ["signIn"] = ("Sign in", "Logga in"),
        ["signInFailed"] = ("The sign-in did not succeed", "Inloggningen lyckades inte"),
        ["signOut"] = ("Sign out", "Logga ut"),
        ["userName"] = ("User name", "Användarnamn"),
        ["password"] = ("Password", "Lösenord"),
        ["wrongPassword"] = ("The user name or password is wrong.", "Användarnamnet eller lösenordet är fel."),
        ["locked"] = (
            "Too many wrong passwords. Try again in a few minutes.",
            "För många felaktiga lösenord. Försök igen om några minuter."
        ),
        ["toStart"] = ("Go to the start page", "Gå till startsidan"),
        ["unavailable"] = (
            "This part of the page cannot be shown right now.",
            "Den här delen av sidan kan inte visas just nu."
        ),
        ["notFoundTitle"] = ("Page not found", "Sidan finns inte"),
        ["notFound"] = (
            "The address may be misspelled, or the page has been removed.",
            "Adressen kan vara felstavad, eller så har sidan tagits bort."
        ),
        ["restrictedTitle"] = ("Restricted page", "Skyddad sida"),
        ["restricted"] = ("You do not have access to this page.", "Du har inte behörighet till den här sidan."),
    };

    private static readonly Dictionary<string, string> English = Texts.ToDictionary(
        text => text.Key,
        text => text.Value.English
    );
    private static readonly Dictionary<string, string> Swedish = Texts.ToDictionary(
        text => text.Key,
        text => text.Value.Swedish
    );

    public static IReadOnlyDictionary<string, string> In(string language) =>
        language.Split('-')[0].Equals("sv", StringComparison.OrdinalIgnoreCase) ? Swedish : English;
}
