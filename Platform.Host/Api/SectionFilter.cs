using Platform.Admin;
using Platform.Content.Rights;
using Platform.Content.Site;

namespace Platform.Host.Api;

/// <summary>Refuses any route whose <c>id</c> names a node outside the caller's sections, before it reads anything.</summary>
internal sealed class SectionFilter(SiteStore site) : IEndpointFilter
{
    public ValueTask<object?> InvokeAsync(EndpointFilterInvocationContext context, EndpointFilterDelegate next)
    {
        var http = context.HttpContext;
        var node = site.Tree.Find(http.GetRouteValue("id") as string);
        return node is null || http.MayEdit(node) ? next(context) : throw SiteRights.NotYours();
    }
}
