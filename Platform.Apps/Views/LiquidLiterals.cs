using System.Runtime.CompilerServices;
using Fluid;
using Fluid.Ast;
using Fluid.Values;

namespace Platform.Apps.Views;

/// <summary>
/// Remembers the quoted strings that a template has filters insert. A filter gets them just as it gets what editors and
/// visitors wrote, but only the author's may hold tags. Fluid shares strings of one character, so a value that is
/// nothing but such a quoted character passes for the author's.
/// </summary>
internal sealed class LiquidLiterals : AstVisitor
{
    private static readonly HashSet<string> Inserters =
    [
        "append",
        "prepend",
        "replace",
        "replace_first",
        "replace_last",
        "join",
        "truncate",
        "truncatewords",
    ];

    private static readonly ConditionalWeakTable<FluidValue, object?> Authored = [];
    private static readonly ConditionalWeakTable<FluidValue, object?> Shown = [];

    public static void Remember(IFluidTemplate template) => new LiquidLiterals().VisitTemplate(template);

    public static bool IsAuthored(FluidValue value) => Authored.TryGetValue(value, out _);

    /// <summary>Whether it is in a <c>{{ }}</c> without <c>raw</c>, where a tag can only be meant as a tag.</summary>
    public static bool IsShown(FluidValue value) => Shown.TryGetValue(value, out _);

    protected override Expression VisitFilterExpression(FilterExpression filterExpression)
    {
        Add(filterExpression, Authored);
        return base.VisitFilterExpression(filterExpression);
    }

    protected override Statement VisitOutputStatement(OutputStatement outputStatement)
    {
        var filters = FiltersIn(outputStatement.Expression).ToList();
        if (!filters.Exists(filter => filter.Name == "raw"))
        {
            filters.ForEach(filter => Add(filter, Shown));
        }

        return base.VisitOutputStatement(outputStatement);
    }

    private static IEnumerable<FilterExpression> FiltersIn(Expression expression)
    {
        for (var filter = expression as FilterExpression; filter is not null; filter = filter.Input as FilterExpression)
        {
            yield return filter;
        }
    }

    private static void Add(FilterExpression filter, ConditionalWeakTable<FluidValue, object?> set)
    {
        if (!Inserters.Contains(filter.Name))
        {
            return;
        }

        var operands = filter.Parameters.TakeLast(1).Select(parameter => parameter.Expression).Append(filter.Input);
        foreach (var literal in operands.OfType<LiteralExpression>().Where(each => each.Value is StringValue))
        {
            set.TryAdd(literal.Value, null);
        }
    }
}
