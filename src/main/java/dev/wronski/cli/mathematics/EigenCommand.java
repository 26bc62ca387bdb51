package dev.wronski.cli.mathematics;

import dev.wronski.Wronski;
import dev.wronski.algebra.Symbol;
import dev.wronski.cli.command.Calculation;
import dev.wronski.cli.reply.Reply;
import dev.wronski.cli.request.Arguments;
import dev.wronski.cli.request.Option;
import dev.wronski.notation.ReadProblem;
import dev.wronski.solve.value.Approximation;
import java.util.Optional;
import java.util.OptionalInt;

/** {@code wronski eigen}. */
public final class EigenCommand extends Calculation {
  private static final Option<String> PROBLEM =
      Option.argument(
          "problem", "A second-order equation with lambda, and its two boundary conditions.");
  private static final Option<Integer> INDEX =
      Option.count(
              "--index",
              "K",
              "Which one, from 0 (the default) to " + Approximation.HIGHEST_INDEX + ".")
          .orElse(0);

  public EigenCommand() {
    super(
        "eigen",
        "Gives a Sturm-Liouville eigenvalue by its index, with every digit right.",
        """
        Examples:
          wronski eigen "-y'' + x y = lambda y, y(0) = 0, y(1) = 0" --index 1
          wronski eigen "x y'' + y' + lambda x y = 0, y(0) bounded, y(1) = 0"
        """,
        PROBLEM,
        INDEX,
        NumberReply.DIGITS);
  }

  @Override
  public Reply answer(Wronski wronski, Arguments given) {
    String text = given.get(PROBLEM);
    int index = given.get(INDEX);
    int digits = given.get(NumberReply.DIGITS);
    ReadProblem problem = given.problem(text);
    Approximation result = wronski.eigenvalue(problem.problem(), index, digits);
    if (!(result instanceof Approximation.Found found)) {
      return NumberReply.failure(result);
    }
    Symbol lambda = problem.problem().parameters().iterator().next();
    return new NumberReply(problem, lambda, Optional.empty(), OptionalInt.of(index), found);
  }
}
