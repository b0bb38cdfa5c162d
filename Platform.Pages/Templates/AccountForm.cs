using Fluid;
using Platform.Apps.Views;

namespace Platform.Pages.Templates;

public enum AccountFormKind
{
    SignIn,
    SecondFactor,
    ForgotPassword,
    ChoosePassword,
}

/// <summary>One of the host's forms for signing in on the site.</summary>
public sealed record AccountForm(AccountFormKind Kind)
{
    private static readonly Lazy<IFluidTemplate> Template = new(() =>
        LiquidSyntax.Parse(PageTemplates.Embedded("sign-in.liquid"))
    );

    /// <summary>A key of <see cref="SiteTexts"/>.</summary>
    public string? Error { get; init; }

    /// <summary>A key of <see cref="SiteTexts"/>.</summary>
    public string? Notice { get; init; }

    /// <summary>A user name.</summary>
    public string? Name { get; init; }

    /// <summary>What the form must send back: the proof of the password, or a link's token.</summary>
    public string? Ticket { get; init; }

    public bool HasApp { get; init; }

    public bool OffersPasskey { get; init; }

    internal string TitleKey =>
        Kind switch
        {
            AccountFormKind.ForgotPassword => "forgot",
            AccountFormKind.ChoosePassword => "choosePassword",
            _ => "signIn",
        };

    internal string Html(string language, string returnUrl, string passkeyScript)
    {
        var texts = SiteTexts.In(language);
        var context = new TemplateContext()
            .SetValue("texts", texts)
            .SetValue("kind", Kind.ToString())
            .SetValue("action", PageModel.SignInUrl(returnUrl))
            .SetValue("query", $"?returnUrl={Uri.EscapeDataString(returnUrl)}")
            .SetValue("name", Name ?? "")
            .SetValue("ticket", Ticket ?? "")
            .SetValue("hasApp", HasApp)
            .SetValue("offersPasskey", OffersPasskey)
            .SetValue("passkeyScript", passkeyScript)
            .SetValue("error", Error is null ? "" : texts[Error])
            .SetValue("notice", Notice is null ? "" : texts[Notice]);
        return Template.Value.Render(context, LiquidSyntax.Encoder);
    }
}
