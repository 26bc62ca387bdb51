package dev.wronski.cli;

import dev.wronski.cli.command.Command;
import dev.wronski.cli.mathematics.ApproximateCommand;
import dev.wronski.cli.mathematics.CheckCommand;
import dev.wronski.cli.mathematics.DerivativeCommand;
import dev.wronski.cli.mathematics.EigenCommand;
import dev.wronski.cli.mathematics.EquilibriaCommand;
import dev.wronski.cli.mathematics.GreenCommand;
import dev.wronski.cli.mathematics.IntegrateCommand;
import dev.wronski.cli.mathematics.LagutinskyCommand;
import dev.wronski.cli.mathematics.LaplaceCommand;
import dev.wronski.cli.mathematics.NImageCommand;
import dev.wronski.cli.mathematics.SeriesCommand;
import dev.wronski.cli.mathematics.SolveCommand;
import dev.wronski.cli.mathematics.TransseriesCommand;
import dev.wronski.cli.mathematics.ValueCommand;
import dev.wronski.cli.sheet.GradeCommand;
import dev.wronski.cli.sheet.HandoutCommand;
import dev.wronski.cli.sheet.MarkCommand;
import dev.wronski.cli.sheet.ServeCommand;
import dev.wronski.cli.sheet.ValidateCommand;
import java.util.ArrayList;
import java.util.List;

/** The registry of commands. */
final class Commands {
  /** In the order of the help. */
  static final List<Command> ALL =
      withBatchAndCompletion(
          new SolveCommand(),
          new CheckCommand(),
          new MarkCommand(),
          new ValidateCommand(),
          new HandoutCommand(),
          new ServeCommand(),
          new GradeCommand(),
          new EquilibriaCommand(),
          new LaplaceCommand(),
          new SeriesCommand(),
          new ValueCommand(),
          new ApproximateCommand(),
          new GreenCommand(),
          new EigenCommand(),
          new DerivativeCommand(),
          new IntegrateCommand(),
          new NImageCommand(),
          new TransseriesCommand(),
          new LagutinskyCommand());

  private Commands() {}

  private static List<Command> withBatchAndCompletion(Command... commands) {
    List<Command> all = new ArrayList<>(List.of(commands));
    all.add(BatchCommand.of(all));
    all.add(new CompletionCommand());
    return List.copyOf(all);
  }
}
