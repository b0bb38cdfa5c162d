using Lucene.Net.Index;
using Lucene.Net.Queries;
using Lucene.Net.Search;
using Lucene.Net.Util;
using Platform.Content.Rights;
using Platform.Content.Site;
using Platform.Content.Users;

namespace Platform.Search.Site;

/// <summary>
/// Keeps to what a caller may read. It is part of the query, so that counts and suggestions hold nothing else either.
/// </summary>
internal sealed class ReadableFilter(SiteTree tree, Caller? caller) : Filter
{
    /// <param name="isBehind">
    /// Whether something has been restricted or taken offline that the index does not know of yet. Then each hit is
    /// checked, which is slower.
    /// </param>
    public static Filter? For(SiteTree tree, Caller? caller, bool isBehind)
    {
        if (isBehind)
        {
            return new ReadableFilter(tree, caller);
        }

        if (caller is null)
        {
            return Queries.Filters.Remembered(new TermQuery(new Term("acl_allow", SiteFields.Everyone)));
        }

        if (caller.Role >= Role.Editor)
        {
            return null;
        }

        // The index knows a page's readers, but not its editors.
        if (tree.EditsAnywhere(caller.Account))
        {
            return new ReadableFilter(tree, caller);
        }

        var readerIds = caller.Account.GroupIds.Append(caller.Account.Id).Append(SiteFields.Everyone);
        return new TermsFilter([.. readerIds.Select(id => new Term("acl_allow", id))]);
    }

    public override DocIdSet GetDocIdSet(AtomicReaderContext context, IBits acceptDocs)
    {
        var ids = FieldCache.DEFAULT.GetTermsIndex(context.AtomicReader, "id");
        var id = new BytesRef();
        return new FieldCacheDocIdSet(context.AtomicReader.MaxDoc, acceptDocs, document =>
        {
            ids.Get(document, id);
            return tree.Find(id.Utf8ToString()) is { } node && tree.ContentFor(node, caller) is not null;
        });
    }
}
