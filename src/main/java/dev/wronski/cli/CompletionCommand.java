package dev.wronski.cli;

import dev.wronski.cli.command.Command;
import dev.wronski.cli.reply.ExitCodes;
import dev.wronski.cli.reply.Terminal;
import dev.wronski.cli.request.Arguments;

/** {@code wronski completion}. */
final class CompletionCommand extends Command {
  CompletionCommand() {
    super(
        "completion",
        "Prints the script that completes commands and options in bash and zsh.",
        """
        Example, for ~/.bashrc or ~/.zshrc:
          source <(wronski completion)
        """);
  }

  @Override
  public int run(Arguments given, Terminal terminal) {
    terminal.out().print(Usage.completion());
    return ExitCodes.DONE;
  }
}
