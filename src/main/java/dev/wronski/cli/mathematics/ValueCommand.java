package dev.wronski.cli.mathematics;

import dev.wronski.Wronski;
import dev.wronski.algebra.Expr;
import dev.wronski.cli.command.PlottedCalculation;
import dev.wronski.cli.reply.Reply;
import dev.wronski.cli.reply.Unfinished;
import dev.wronski.cli.request.Arguments;
import dev.wronski.cli.request.Option;
import dev.wronski.cli.request.Points;
import dev.wronski.notation.ReadProblem;
import dev.wronski.notation.ReadSystem;
import dev.wronski.problem.Computed;
import dev.wronski.problem.Condition;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.solve.value.Approximation;
import dev.wronski.solve.value.SystemValues;
import java.util.Optional;
import java.util.OptionalInt;

/** {@code wronski value}. */
public final class ValueCommand extends PlottedCalculation {
  private static final Option<String> PROBLEM =
      Option.argument(
          "problem",
          "An initial value problem, or a linear boundary value problem. It may be a system.");
  private static final Option<String> AT =
      Option.formula("--at", "X", "The point, such as 2, 0.5 or pi/2.").required();

  public ValueCommand() {
    super(
        "value",
        "Gives the solution's value at a point, with every digit right.",
        """
        Examples:
          wronski value "y'' = x y, y(0) = 1, y'(0) = 0" --at 10 --digits 100
          wronski value "y'' + y = x, y(0) = 0, y(2) = 0" --at pi/2
          wronski value "x' = y, y' = -sin x, x(0) = 3, y(0) = 0" --at 50
        """,
        PROBLEM,
        AT,
        NumberReply.DIGITS);
  }

  @Override
  public Reply answer(Wronski wronski, Arguments given) {
    String text = given.get(PROBLEM);
    String at = given.get(AT);
    int digits = given.get(NumberReply.DIGITS);
    ReadSystem system = given.system(text);
    if (system.scalar().isEmpty()) {
      Expr point = Points.number(at);
      GeneralProblem general = system.problem();
      Computed<SystemValues> values =
          wronski.compute(
              () ->
                  new Computed.Found<>(
                      SystemValues.at(general, point, digits, () -> wronski.solve(general))));
      return values
          .found()
          .map(found -> ValuesReply.of(system, point, found))
          .orElseGet(() -> new Unfinished(system, values));
    }
    ReadProblem problem = system.scalar().get();
    Expr point = Points.read(wronski, problem, at);
    Approximation result = wronski.value(problem.problem(), point, digits);
    Expr name = new Condition.Value(problem.problem().unknown(), point).expression();
    return result instanceof Approximation.Found found
        ? new NumberReply(problem, name, Optional.of(point), OptionalInt.empty(), found)
        : NumberReply.failure(result);
  }
}
