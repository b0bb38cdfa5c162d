using Platform.Host.CommandLine;

return await ServeCommand.CreateRoot().Parse(args).InvokeAsync(new() { ProcessTerminationTimeout = null });
