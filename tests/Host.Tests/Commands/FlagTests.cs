using System.CommandLine;
using HybridNaval.Cli;

namespace HybridNaval.Tests;

public class FlagTests
{
    private static readonly IList<Command> Commands = CommandLine.Root(new(TextWriter.Null, TextWriter.Null)).Subcommands;

    // A line for each choice, so that adding one is not taken for a removal.
    [Fact]
    public void Arguments_flags_units_and_choices_are_as_recorded() =>
        Recorded.Matches(
            "tests/Host.Tests/Commands/flags.txt",
            Commands.SelectMany(command =>
                command
                    .Arguments.Select(argument => $"{command.Name} {argument.Name}")
                    .Concat(
                        from option in command.Options
                        from name in option.Aliases.Prepend(option.Name)
                        from meaning in (option.HelpName ?? "").Split('|')
                        select $"{command.Name} {name} {meaning}".TrimEnd()
                    )
            )
        );

    [Fact]
    public void A_flag_has_one_unit_in_every_command()
    {
        var varying = Commands
            .SelectMany(command => command.Options)
            .GroupBy(option => option.Name)
            .Where(same => same.DistinctBy(option => option.HelpName).Count() > 1);

        // These take no quantity: a position or an example, and the names of each command's own methods.
        Assert.Equal(["--from", "--method", "--model"], varying.Select(same => same.Key).Order());
    }

    [Fact]
    public void The_manual_lists_every_command()
    {
        var page = File.ReadAllText(Path.Combine(Shared.Checkout, "docs", "commands.md"));
        Assert.All(Commands, command => Assert.Contains($"`{command.Name} ", page, StringComparison.Ordinal));
    }

    [Fact]
    public void Every_list_is_refused_past_its_limit()
    {
        var lists = Commands
            .SelectMany(command => command.Options.Where(option => option.ValueType == typeof(double[])), (command, option) => (command, option))
            .ToList();
        Assert.NotEmpty(lists);
        Assert.All(lists, list =>
        {
            Tool.Refuses("more than 10000 values", list.command.Name, "ts", list.option.Name, "0:1e300:1e-300");
            Tool.Refuses("more than 10000 values", list.command.Name, "ts", list.option.Name, "0:6000:1,0:6000:1");
        });
    }

    [Theory]
    [InlineData("motions ts --speed 0:9:0.001 --waves-from 0:90:0.01 --omega 0.3:1.2:0.0001")]
    [InlineData("roll-map ts --speed 0:9:0.001 --amplitude 0.1:1:0.0001 --tuning 1.8:2.7:0.0001")]
    [InlineData("roll-cure ts --speed 0:9:0.001 --height 0.1:1:0.0001 --tuning 1.8:2.7:0.0001")]
    public void So_are_lists_whose_product_is_too_large(string line) => Tool.Refuses("error:", line.Split(' '));

    [Fact]
    public void A_spreading_of_zero_is_long_crests()
    {
        string[] sea = ["speed-loss", "container", "--hs", "4", "--method", "snnm"];
        Assert.Equal(Tool.Json(sea).Rows("methods")[0].Number("speed_kn"), Tool.Json([.. sea, "--spreading", "0"]).Rows("methods")[0].Number("speed_kn"));
    }
}
