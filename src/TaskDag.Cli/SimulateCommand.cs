using System.CommandLine;
using System.Text;
using TaskDag.Formats;

namespace TaskDag.Cli;

internal static class SimulateCommand
{
    public static Command Create()
    {
        var sizes = new Option<string>("-n") { HelpName = "SIZES", Description = "Numbers of vertices: 5..14, or 10,100,1000.", Required = true };
        var command = new Command("simulate", "Run a process many times at each size, and print a CSV row for each.") { sizes };
        var options = new ProcessOptions(command);
        var trials = Numbers.Required<long>("--trials", "T", "Runs at each size.");
        var threads = Numbers.Optional<int>("--threads", "K", "Most threads to use; the result does not depend on it. [default: all cores]");
        var output = Output.Option();
        command.Add(trials);
        command.Add(threads);
        command.Add(output);
        command.SetAction((request, cancel) => Task.Run(() =>
        {
            RandomDag[] processes = [.. Numbers.Sizes(request.GetRequiredValue(sizes)).Select(n => options.Process(request, n))];
            var sweep = new Sweep(processes, request.GetValue(trials)!.Value, options.Seed(request));
            Output.Write(request.GetValue(output), stream =>
            {
                var result = ProgressBar.While(progress => sweep.Run(request.GetValue(threads), progress, cancel));
                stream.Write(Encoding.UTF8.GetBytes(SweepCsv.Format(result)));
            });
        }, cancel));
        return command;
    }
}
