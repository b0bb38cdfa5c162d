using Microsoft.EntityFrameworkCore;

namespace Platform.Content.Redirects;

internal static class RedirectTables
{
    public static void AddTo(ModelBuilder builder)
    {
        // No foreign key: a redirect outlives its page, so that an editor can see that and lead it elsewhere.
        builder.Entity<SiteRedirect>().ToTable("SiteRedirects");
        builder.Entity<MissingAddress>().ToTable("MissingAddresses");
    }
}
