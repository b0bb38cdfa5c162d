using Microsoft.AspNetCore.Mvc;
using Platform.Admin.Wording;
using Platform.Content;
using Platform.Content.References;
using Platform.Content.Rights;
using Platform.Content.Site;
using Platform.Content.Users;
using Platform.Pages.Links;

namespace Platform.Admin.Links;

internal sealed class IndexModel(LinkReport report, OutsideChecks outside, SiteStore site) : AdminPage
{
    public const int PerScreen = 50;

    [BindProperty(SupportsGet = true)]
    public bool Uncertain { get; set; }

    [BindProperty(SupportsGet = true)]
    public int Skip { get; set; }

    public OutsideChecks Outside => outside;

    public OutsideCheck? Latest => outside.LatestIn(site.Tree);

    public bool MaySwitch => User.IsInRole(nameof(Role.Admin));

    /// <summary>What the editor can do about it, where the draft has it no longer.</summary>
    public static string StateOf(BrokenLink link)
    {
        var isSetting = link.Reference.Kind is ReferenceKind.Logo or ReferenceKind.Icon;
        var isMended = !isSetting && !link.In.HasFlag(Versions.Draft);
        if (link.IsLive)
        {
            return Words.Of(isMended ? "Links.MendedInDraft" : "Links.Live");
        }

        return link.In.HasFlag(Versions.Published) ? Words.Of("Links.Offline") : ReferrerItem.NameOf(link.In);
    }

    public int TotalOf(bool uncertain) => report.Read(HttpContext.ViewOfSite(), uncertain, 0, 0).Total;

    /// <summary>The last screen, if mending has made the list too short for the one that was asked for.</summary>
    public BrokenLinks Read()
    {
        var last = Math.Max(0, TotalOf(Uncertain) - 1) / PerScreen * PerScreen;
        Skip = Math.Clamp(Skip, 0, last);
        return report.Read(HttpContext.ViewOfSite(), Uncertain, Skip, PerScreen);
    }

    public string UrlOf(int skip) => Uncertain ? $"?uncertain=true&skip={skip}" : $"?skip={skip}";

    public Task<IActionResult> OnPostCheckAsync() =>
        ChangeAsync(
            () => HttpContext.EditsWholeSite() ? outside.AskAsync() : throw SiteRights.NotYours(),
            Words.Of("Links.CheckBegun")
        );

    public Task<IActionResult> OnPostSwitchAsync(bool on) =>
        ChangeAsync(
            () =>
                MaySwitch
                    ? outside.SwitchAsync(on)
                    : throw new RefusedException(Refusal.Forbidden, Words.Of("Links.OnlyAdministrators")),
            Words.Of(on ? "Links.CheckBegun" : "Links.TurnedOff")
        );
}
