using Platform.Content.Site;

namespace Platform.Content.Redirects;

/// <param name="Line">In the file, from 1.</param>
public sealed record RedirectRow(int Line, string From, string To);

/// <param name="Changed">Those that led somewhere else before.</param>
/// <param name="Unchanged">Those that the site, or an earlier line, already had.</param>
/// <param name="Idle">The lines whose redirects do not yet send every visitor on, by the reason.</param>
public sealed record ImportedRedirects(int Added, int Changed, int Unchanged, ILookup<RedirectState, int> Idle);

/// <summary>Many redirects in one change.</summary>
internal sealed class RedirectImport(SiteChange change, string? host)
{
    private readonly RedirectList _before = new(change.Tree, host);
    private readonly RedirectReader _reader = new(change.Tree, host, change.Now.Time);
    private readonly Dictionary<string, (int Line, SiteRedirect Redirect)> _read = [];
    private int _added;
    private int _changed;

    public ImportedRedirects Run(IReadOnlyList<RedirectRow> rows)
    {
        foreach (var row in rows)
        {
            try
            {
                Take(row);
            }
            catch (RefusedException refused)
            {
                throw RefusalAt(row.Line, refused.Message, refused.Reason);
            }
        }

        var after = new RedirectList(change.Tree, host);
        var idle = _read
            .Values.Select(each => (each.Line, State: CheckedState(each.Redirect, after)))
            .Where(each => each.State != RedirectState.Works)
            .ToLookup(each => each.State, each => each.Line);
        change.Audit("imported redirects", $"{_added} new and {_changed} changed");
        return new(_added, _changed, rows.Count - _added - _changed, idle);
    }

    private static RefusedException RefusalAt(int line, string cause, Refusal reason = Refusal.Invalid) =>
        new(reason, $"Nothing was imported, because of line {line}: {cause}");

    private void Take(RedirectRow row)
    {
        var redirect = _reader.Read(row.From, row.To);
        if (!_read.TryAdd(redirect.Id, (row.Line, redirect)))
        {
            CheckAgrees(redirect, _read[redirect.Id]);
            return;
        }

        var earlier = _before.At(redirect.Address);
        if (earlier?.To == redirect.To)
        {
            return;
        }

        RedirectService.Put(change, redirect);
        _added += earlier is null ? 1 : 0;
        _changed += earlier is null ? 0 : 1;
    }

    private static void CheckAgrees(SiteRedirect redirect, (int Line, SiteRedirect Redirect) first)
    {
        if (first.Redirect.To != redirect.To)
        {
            throw new RefusedException(
                Refusal.Invalid,
                $"'{redirect.From}' is the same address as on line {first.Line}, which leads somewhere else."
            );
        }
    }

    private RedirectState CheckedState(SiteRedirect redirect, RedirectList after)
    {
        var state = after.StateOf(redirect);
        if (state != RedirectState.Loop)
        {
            return state;
        }

        // The line to mend is the one that closes the loop, and not one that merely leads into it.
        var loop = new RedirectChain(after.Tree, host).From(redirect.Address)!.Loop!;
        var ofFile = loop.Where(step => _read.ContainsKey(step.Id)).Select(step => _read[step.Id]);
        var (line, closing) = ofFile.DefaultIfEmpty(_read[redirect.Id]).MaxBy(each => each.Line);
        throw RefusalAt(line, $"{RedirectService.LoopIn(closing, loop)}.");
    }
}
