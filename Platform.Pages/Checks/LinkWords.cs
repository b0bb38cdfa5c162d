using System.Text.RegularExpressions;
using Platform.Content;

namespace Platform.Pages.Checks;

/// <summary>Screen readers list a page's links by themselves, so a link's own words must say where it leads.</summary>
internal static partial class LinkWords
{
    private static readonly HashSet<string> Vague =
    [
        .. "here,click,click here,press here,tap here,go here,see here,this,this link,this page,link".Split(','),
        .. "more,read more,read more here,read here,read on,learn more,see more,find out more".Split(','),
        .. "more info,more information,more here,details,continue reading,download,download here".Split(','),
        .. "click here to read more,click here for more,click here for more information,click this link".Split(','),
        .. "här,klicka,klicka här,tryck här,se här,hit,länk,länken,denna länk,den här länken".Split(','),
        .. "denna sida,den här sidan,mer,läs,läs mer,läs mera,läs mer här,läs här,läs vidare,se mer,visa mer".Split(
            ','
        ),
        .. "mer info,mer information,ladda ner,ladda ned,ladda ner här,klicka på länken".Split(','),
        .. "klicka här för att läsa mer,klicka här för mer information".Split(','),
    ];

    /// <summary>Null if the words will do.</summary>
    public static CheckRule? FaultOf(string words)
    {
        if (Address().IsMatch(words))
        {
            return CheckRule.AddressAsLinkText;
        }

        var plain = NotWords().Replace(words.Composed().ToLowerInvariant(), " ").Trim();
        return plain.Length == 0 || Vague.Contains(plain) ? CheckRule.VagueLink : null;
    }

    [GeneratedRegex(@"^(https?://|www\.)\S+$", RegexOptions.IgnoreCase)]
    private static partial Regex Address();

    [GeneratedRegex(@"[^\p{L}\p{M}\p{N}]+")]
    private static partial Regex NotWords();
}
