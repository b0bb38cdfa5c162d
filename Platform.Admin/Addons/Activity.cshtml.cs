using Microsoft.Extensions.Options;
using Platform.Admin.Wording;
using Platform.Apps.Monitoring;
using Platform.Pages.Reuse;

namespace Platform.Admin.Addons;

internal sealed class ActivityModel(AddonActivity activity, IOptions<ReuseOptions> reuse) : AddonPage
{
    public ActivitySummary Summary => field ??= activity.Of(Addon);

    public string Reuse
    {
        get
        {
            if (Addon.IsRestApp)
            {
                return Words.Of("Addons.ReuseRest");
            }

            if (!reuse.Value.Enabled)
            {
                return Words.Of("Addons.ReuseOff");
            }

            return Summary switch
            {
                { NotReusedBecause: { } cause, Reused: > 0 } => Words.Of(
                    "Addons.ReuseSome",
                    Messages.InUiLanguage(cause)
                ),
                { NotReusedBecause: { } cause } => Words.Of("Addons.ReuseNone", Messages.InUiLanguage(cause)),
                { Reused: > 0 } => Words.Of("Addons.ReuseAll"),
                _ => Words.Of("Addons.ReuseNotYet"),
            };
        }
    }
}
