namespace Platform.Content.Redirects;

/// <summary>
/// Counts requests in memory until they are stored. When it is full it forgets the less requested half, so a flood of
/// addresses that are asked for once pushes out only its like. Safe across threads.
/// </summary>
internal sealed class MissingTally
{
    internal const int Capacity = 10_000;

    private readonly Dictionary<string, MissingAddress> _counted = [];
    private readonly Lock _lock = new();

    public void Add(MissingAddress request)
    {
        lock (_lock)
        {
            if (_counted.TryGetValue(request.Id, out var earlier))
            {
                _counted[request.Id] = earlier with { Requests = earlier.Requests + 1, Latest = request.Latest };
                return;
            }

            if (_counted.Count >= Capacity)
            {
                Ranked().Skip(Capacity / 2).ToList().ForEach(rare => _counted.Remove(rare.Id));
            }

            _counted[request.Id] = request;
        }
    }

    /// <summary>Removes the most requested, and gives them.</summary>
    public List<MissingAddress> Take(int count)
    {
        lock (_lock)
        {
            var taken = Ranked().Take(count).ToList();
            taken.ForEach(each => _counted.Remove(each.Id));
            return taken;
        }
    }

    private IEnumerable<MissingAddress> Ranked() =>
        _counted.Values.OrderByDescending(each => each.Requests).ThenByDescending(each => each.Latest);
}
