using Lucene.Net.Index;
using Lucene.Net.QueryParsers.Classic;
using Lucene.Net.Search;
using Lucene.Net.Util;
using Platform.Search.Queries;
using Platform.Search.Text;

namespace Platform.Search.Site;

/// <summary>One search of one state of the index.</summary>
internal sealed class SiteSearch(IndexSearcher searcher, SearchSettings settings, Filter? readable, DateTimeOffset now)
{
    private const int MaxSuggestions = 3;
    private const int MaxCheckedWords = 6;

    private readonly Filter[] _filters =
    [
        .. settings.Filters.SelectMany(filter =>
            Filters.Of(new SolrParser(SiteFields.Find, [("content.analyzed", 1)], now).Read(filter))
        ),
        .. settings.RootId is null ? [] : Filters.Of(new TermQuery(new Term("path", settings.RootId))),
    ];

    public SiteResult Run(string text, int start, int count)
    {
        var query = Parse(text);
        var wanted = (int)Math.Clamp((long)start + count, 1, Math.Max(1, searcher.IndexReader.MaxDoc));
        var found =
            settings.Sort.Count == 0
                ? searcher.Search(Filtered(query), readable, wanted)
                : searcher.Search(Filtered(query), readable, wanted, SortOf(settings.Sort));
        var hits = found
            .ScoreDocs.Skip(start)
            .Select(hit => new SiteHit(searcher.Doc(hit.Doc), RelativeScore(hit, found), query, settings.Highlight));
        return new(found.TotalHits, [.. hits], settings.SpellCheck is null ? [] : Suggest(settings.SpellCheck));
    }

    /// <summary>From 0 to 1, which is the best hit's. Sorted hits are not scored.</summary>
    private static float RelativeScore(ScoreDoc hit, TopDocs found) =>
        found.MaxScore > 0 && !float.IsNaN(hit.Score) ? hit.Score / found.MaxScore : 0;

    private static SortField SortFieldOf(SortOrder order)
    {
        if (order.Field == "score")
        {
            return new SortField(null, SortFieldType.SCORE, reverse: order.Ascending);
        }

        var field = SiteFields.Find(order.Field is "name" or "title" ? $"{order.Field}.sortable" : order.Field);
        if (field is null || field.Kind == FieldKind.Stemmed)
        {
            throw new QuerySyntaxException($"Hits cannot be sorted by '{order.Field}'.");
        }

        return field.Sorted(order.Ascending);
    }

    private Sort SortOf(IEnumerable<SortOrder> orders) =>
        Sorting.By(orders.Select(SortFieldOf), SortField.FIELD_DOC, searcher.IndexReader);

    private Query Parse(string text) =>
        settings.Parser is StandardParser standard
            ? new SolrParser(SiteFields.Find, [(standard.DefaultField, 1)], now)
            {
                DefaultOperator = standard.AllWords ? Operator.AND : Operator.OR,
            }.Read(text)
            : ((Dismax)settings.Parser).Read(text, SiteFields.Find, now);

    private Query Filtered(Query query) =>
        _filters.Aggregate(query, (sofar, filter) => new FilteredQuery(sofar, filter));

    private int Count(string text)
    {
        var counter = new TotalHitCountCollector();
        searcher.Search(Filtered(Parse(text)), readable, counter);
        return counter.TotalHits;
    }

    /// <summary>
    /// Replaces the words that find nothing with near ones. Each candidate is searched for, so a word that only hidden
    /// pages have is never offered.
    /// </summary>
    private List<Suggestion> Suggest(string text)
    {
        var words = Dismax.WordsOf(text).Distinct().Take(MaxCheckedWords).ToList();
        var choices = words.ConvertAll(ChoicesFor);
        return
        [
            .. Enumerable
                .Range(0, MaxSuggestions)
                .Select(rank => string.Join(' ', choices.Select(each => each[Math.Min(rank, each.Count - 1)])))
                .Distinct()
                .Where(phrase => phrase != string.Join(' ', words))
                .Select(phrase => new Suggestion(phrase, Count(phrase)))
                .Where(suggestion => suggestion.Hits > 0),
        ];
    }

    private List<string> ChoicesFor(string word)
    {
        if (word.Length is < 3 or > SolrParser.MaxFuzzyCharacters || Count(word) > 0)
        {
            return [word];
        }

        return [.. Near(word).Where(near => Count(near) > 0).Take(MaxSuggestions).DefaultIfEmpty(word)];
    }

    /// <summary>The nearest first, and then the most common.</summary>
    private IEnumerable<string> Near(string word)
    {
        List<(string Word, float Nearness, int Pages)> found = [];
        foreach (var field in (string[])["name.analyzed", "content.analyzed"])
        {
            if (MultiFields.GetTerms(searcher.IndexReader, field) is { } terms)
            {
                var near = new FuzzyTermsEnum(
                    terms,
                    new AttributeSource(),
                    new Term(field, word),
                    word.Length > 5 ? 2 : 1,
                    0,
                    transpositions: true
                );
                var nearness = near.Attributes.AddAttribute<IBoostAttribute>();
                while (near.MoveNext())
                {
                    found.Add((near.Term.Utf8ToString(), nearness.Boost, near.DocFreq));
                }
            }
        }

        return found
            .Where(each => each.Word[0] != Analyzers.StemMark)
            .OrderByDescending(each => each.Nearness)
            .ThenByDescending(each => each.Pages)
            .Select(each => each.Word)
            .Distinct()
            .Take(10);
    }
}
