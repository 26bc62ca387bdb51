package dev.wronski.cli;

import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

/** {@code wronski completion}. */
@Command(
    name = "completion",
    description = "Prints the script that completes commands and options in bash and zsh.",
    footer = {"", "Example, for ~/.bashrc or ~/.zshrc:", "  source <(wronski completion)"})
final class CompletionCommand implements Callable<Integer> {
  @ParentCommand private Main main = Main.UNATTACHED;

  @Override
  public Integer call() {
    main.out().print(AutoComplete.bash("wronski", main.commandLine(Optional.empty())));
    return Status.OK.exitCode();
  }
}
