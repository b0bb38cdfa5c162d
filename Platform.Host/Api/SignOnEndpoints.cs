using System.Text.Json.Serialization;
using Platform.Admin.SignOn;
using Platform.Content.SignOn;
using Platform.Content.Users;

namespace Platform.Host.Api;

internal static class SignOnEndpoints
{
    public static void Map(RouteGroupBuilder group)
    {
        group.MapGet("", ViewOf).WithSummary("Read the settings of single sign-on, without the secret");
        group.MapPatch("", SaveAsync).WithSummary("Change them; rules are replaced as a whole");
        group.MapDelete("", (SignOnStore store) => store.DeleteAsync()).WithSummary("Forget them; accounts stay");
        group.MapPost("/test", TestAsync).WithSummary("Try discovery, the secret and the redirect addresses");
    }

    private static SignOnView ViewOf(
        HttpRequest request,
        SignOnStore store,
        SignOnAddresses addresses,
        UserDirectory users
    ) => new(SignOnEdit.Of(store.Settings, users)) { RedirectUris = RedirectsOf(request, addresses) };

    private static async Task<SignOnView> SaveAsync(
        SignOnChange body,
        HttpRequest request,
        SignOnStore store,
        SignOnAddresses addresses,
        UserDirectory users
    )
    {
        await store.SaveAsync(body, body.ClientSecret);
        return ViewOf(request, store, addresses, users);
    }

    private static async Task TestAsync(HttpRequest request, SignOnAddresses addresses, IProviderSignIn provider)
    {
        foreach (var address in RedirectsOf(request, addresses))
        {
            await provider.CheckAsync(address);
        }
    }

    private static string[] RedirectsOf(HttpRequest request, SignOnAddresses addresses) =>
        addresses.SiteRedirect(request) is { } site
            ? [addresses.AdminRedirect(request), site]
            : [addresses.AdminRedirect(request)];

    internal record SignOnView : SignOnEdit
    {
        public SignOnView() { }

        public SignOnView(SignOnEdit settings)
            : base(settings) { }

        /// <summary>What to register at the provider. It cannot be changed.</summary>
        public string[]? RedirectUris { get; init; }
    }

    /// <summary>What was read can be sent back, but a misspelled member is refused.</summary>
    [JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
    internal sealed record SignOnChange : SignOnView
    {
        public string? ClientSecret { get; init; }
    }
}
