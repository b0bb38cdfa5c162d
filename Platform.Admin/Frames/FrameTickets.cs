using System.Security.Claims;
using System.Text.Json;
using Microsoft.AspNetCore.DataProtection;
using Platform.Admin.Account;
using Platform.Content;
using Platform.Content.Credentials;
using Platform.Content.Rights;
using Platform.Content.Site;
using Platform.Content.Users;

namespace Platform.Admin.Frames;

/// <summary>
/// What one frame may show: a page's preview, a portlet's settings (page and portlet), or an addon's.
/// </summary>
public sealed record FrameSubject(string? PageId = null, string? PortletId = null, string? AddonId = null)
{
    /// <summary>Set for the preview in which the page editor works.</summary>
    public CanvasKind? Canvas { get; init; }

    /// <summary>Whether the preview is of the published version, for comparing the draft with.</summary>
    public bool ShowsPublished { get; init; }
}

public enum CanvasKind
{
    WithScripts,
    WithoutScripts,

    /// <summary>Without scripts or the editor's marks. Unlike a sandboxed preview, it can load images that wait.</summary>
    OnlyToLookAt,
}

/// <summary>
/// The addresses of the frames in which apps' code runs inside the admin UI. On a separate admin origin they are
/// sandboxed
/// and get no cookie, so the address itself says who may see what.
/// </summary>
public sealed class FrameTickets(
    IDataProtectionProvider protection,
    UserDirectory users,
    SiteStore site,
    ISignIn signIn,
    TimeProvider clock
)
{
    public const string Prefix = "/admin/frames";

    private static readonly TimeSpan Lifetime = TimeSpan.FromHours(12);

    private readonly IDataProtector _protector = protection.CreateProtector("Admin frames");

    public string UrlFor(ClaimsPrincipal user, FrameSubject subject)
    {
        var account = signIn.AccountOf(user)!;
        return $"{Prefix}/{_protector.Protect(JsonSerializer.Serialize(new Ticket(account.Id, account.SecurityStamp, clock.GetUtcNow() + Lifetime, subject)))}";
    }

    /// <summary>Null unless it is ours, in time, and its user still has the right to it.</summary>
    public (Content.Users.Account Account, FrameSubject Subject)? Read(string token) =>
        _protector.TryUnprotect(token) is { } json
        && JsonSerializer.Deserialize<Ticket>(json) is { } ticket
        && users.FindById(ticket.UserId) is { } account
        && account.SecurityStamp == ticket.Stamp
        && ticket.Expires > clock.GetUtcNow()
        && !site.Tree.AwaitsSecondFactorOf(account)
        && MaySee(account, ticket.Subject)
            ? (account, ticket.Subject)
            : null;

    private bool MaySee(Content.Users.Account account, FrameSubject subject)
    {
        if (subject.AddonId is not null)
        {
            return account.Role == Role.Admin;
        }

        var tree = site.Tree;
        return tree.Find(subject.PageId) is { } page ? tree.MayEdit(account, page) : tree.EditsAnywhere(account);
    }

    private sealed record Ticket(string UserId, string Stamp, DateTimeOffset Expires, FrameSubject Subject);
}
