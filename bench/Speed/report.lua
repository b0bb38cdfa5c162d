-- For wrk: asks for the paths in a file in turn, if one is named, and prints the result as JSON.
function init(args)
  if not args[1] then return end
  local requests, last = {}, 0
  for path in io.lines(args[1]) do requests[#requests + 1] = wrk.format(nil, path) end
  request = function()
    last = last % #requests + 1
    return requests[last]
  end
end

function done(summary, latency)
  local errors = summary.errors
  io.write(string.format('{"requests": %d, "rate": %f, "p99": %f, "errors": %d}\n', summary.requests, summary.requests / summary.duration * 1e6,
    latency:percentile(99) / 1000, errors.connect + errors.read + errors.write + errors.status + errors.timeout))
end
