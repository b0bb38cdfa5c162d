namespace Platform.Content.Forms;

/// <summary>A portlet that collects answers, on the page that holds it. A copy of either is another form.</summary>
public sealed record FormKey(string PageId, string PortletId)
{
    internal string Id => $"{PageId}/{PortletId}";
}

/// <summary>What is remembered of a form that has been answered, for when it is taken off its page.</summary>
internal sealed record StoredForm(string Id, string PageId, string PortletId, string Heading, int KeepDays);
