namespace Platform.Pages.Templates;

/// <summary>The few words that the host itself shows to visitors, in English and Swedish.</summary>
internal static class SiteTexts
{
    private static readonly Dictionary<string, (string English, string Swedish)> Texts = new()
    {
        ["skip"] = ("Skip to content", "Hoppa till innehållet"),
        ["menu"] = ("Main menu", "Huvudmeny"),
        ["languages"] = ("Language", "Språk"),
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
        ["forgot"] = ("Forgot your password?", "Glömt lösenordet?"),
        ["forgotHint"] = (
            "We send you a link with which you choose a new one.",
            "Vi skickar en länk där du väljer ett nytt."
        ),
        ["nameOrEmail"] = ("User name or email address", "Användarnamn eller e-postadress"),
        ["sendLink"] = ("Send link", "Skicka länk"),
        ["backToSignIn"] = ("Back to signing in", "Tillbaka till inloggningen"),
        ["resetTaken"] = (
            "If there is such an account with an email address, a link is on its way. It works for an hour.",
            "Om det finns ett sådant konto med en e-postadress är en länk på väg. Den gäller i en timme."
        ),
        ["resetInOutbox"] = (
            "This site cannot send mail. If there is such an account, an administrator can give you the link.",
            "Webbplatsen kan inte skicka e-post. Om det finns ett sådant konto kan en administratör ge dig länken."
        ),
        ["resetUnavailable"] = (
            "This site is not set up to send links. Ask an administrator for one.",
            "Webbplatsen är inte inställd för att skicka länkar. Be en administratör om en."
        ),
        ["tooManyResets"] = (
            "Too many links have been asked for. Try again in 15 minutes.",
            "För många länkar har begärts. Försök igen om 15 minuter."
        ),
        ["linkUsed"] = ("The link has been used or has expired.", "Länken har redan använts eller har gått ut."),
        ["choosePassword"] = ("Choose a password", "Välj ett lösenord"),
        ["newPassword"] = ("New password", "Nytt lösenord"),
        ["passwordRule"] = (
            "Use at least 8 characters. A few words make a good password.",
            "Använd minst 8 tecken. Några ord blir ett bra lösenord."
        ),
        ["weakPassword"] = (
            "That password is too short or too common. Choose another.",
            "Lösenordet är för kort eller för vanligt. Välj ett annat."
        ),
        ["setPassword"] = ("Set password", "Spara lösenordet"),
        ["passwordSet"] = ("Your password is set. Sign in with it.", "Ditt lösenord är sparat. Logga in med det."),
        ["code"] = ("Code from your authenticator app", "Kod från din autentiseringsapp"),
        ["codeHint"] = (
            "If you do not have your phone, enter a recovery code.",
            "Om du inte har din telefon kan du ange en återställningskod."
        ),
        ["recoveryCode"] = ("Recovery code", "Återställningskod"),
        ["wrongCode"] = ("The code is wrong, or has already been used.", "Koden är fel eller har redan använts."),
        ["tooManyCodes"] = (
            "Too many wrong codes. Try again in a few minutes.",
            "För många felaktiga koder. Försök igen om några minuter."
        ),
        ["usePasskey"] = ("Use a passkey", "Använd en lösennyckel"),
        ["noPasskeyGiven"] = (
            "No passkey was used. Try again, or sign in another way.",
            "Ingen lösennyckel användes. Försök igen eller logga in på annat sätt."
        ),
        ["wrongPasskey"] = (
            "The passkey was not accepted. It may have been removed from your account.",
            "Lösennyckeln godtogs inte. Den kan ha tagits bort från ditt konto."
        ),
        ["tookTooLong"] = ("That took too long. Start again.", "Det tog för lång tid. Börja om."),
        ["provider"] = ("Sign in with your organisation", "Logga in via din organisation"),
        ["providerOr"] = ("Or use a password for this site.", "Eller använd ett lösenord för den här webbplatsen."),
        ["providerUnfinished"] = (
            "The sign-in was cancelled or took too long. Try again, with cookies allowed.",
            "Inloggningen avbröts eller tog för lång tid. Försök igen, med kakor tillåtna."
        ),
        ["providerTurnedAway"] = (
            "Your organisation's account has no access to this site. Ask an administrator for it.",
            "Ditt organisationskonto har inte behörighet till den här webbplatsen. Be en administratör om det."
        ),
        ["providerUnavailable"] = (
            "Signing in with your organisation does not work right now. Try again later, or tell an administrator.",
            "Det går inte att logga in via din organisation just nu. Försök igen senare, eller kontakta en administratör."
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
