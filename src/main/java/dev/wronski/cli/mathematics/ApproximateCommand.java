package dev.wronski.cli.mathematics;

import dev.wronski.Wronski;
import dev.wronski.algebra.Expr;
import dev.wronski.cli.command.PlottedCalculation;
import dev.wronski.cli.reply.Reply;
import dev.wronski.cli.reply.Unfinished;
import dev.wronski.cli.request.Arguments;
import dev.wronski.cli.request.BadRequestException;
import dev.wronski.cli.request.Option;
import dev.wronski.cli.request.Points;
import dev.wronski.notation.ReadSystem;
import dev.wronski.problem.Computed;
import dev.wronski.solve.stepping.OneStepMethod;
import dev.wronski.solve.stepping.StepRequest;
import dev.wronski.solve.stepping.Tabulation;
import dev.wronski.solve.stepping.Tabulator;
import dev.wronski.solve.value.Approximation;
import java.util.List;
import java.util.Optional;

/** {@code wronski approximate}. */
public final class ApproximateCommand extends PlottedCalculation {
  private static final Option<String> PROBLEM =
      Option.argument("problem", "An equation or a system, with its initial values.");
  private static final Option<OneStepMethod> METHOD =
      Option.choice(
              "--method",
              "METHOD",
              "euler (the default), heun, midpoint or rk4.",
              List.of(OneStepMethod.values()))
          .orElse(OneStepMethod.EULER);
  private static final Option<String> STEP =
      Option.formula("--step", "H", "The size of a step, such as 0.1, 1/3 or pi/10.").required();
  private static final Option<String> AT =
      Option.formula("--at", "X", "The point at which the steps end.").required();
  private static final Option<Integer> DIGITS =
      Option.count(
          "--digits",
          "N",
          "Significant digits, at most "
              + StepRequest.MOST_DIGITS
              + " (default: "
              + Approximation.USUAL_DIGITS
              + ", and "
              + StepRequest.USUAL_TABLE_DIGITS
              + " in the table).");
  private static final Option<Integer> EVERY =
      Option.count("--every", "K", "Show every K-th row (default: a long table loses its middle).");

  public ApproximateCommand() {
    super(
        "approximate",
        "Makes the table of Euler's, Heun's, the midpoint or the Runge-Kutta method.",
        """
        Examples:
          wronski approximate "y' = x + y, y(0) = 1" --step 0.25 --at 1 --steps
          wronski approximate "x' = y, y' = -x, x(0) = 1, y(0) = 0" --method rk4 \\
            --step pi/10 --at pi
        """,
        PROBLEM,
        METHOD,
        STEP,
        AT,
        DIGITS,
        EVERY,
        STEPS);
  }

  @Override
  public Reply answer(Wronski wronski, Arguments given) {
    String text = given.get(PROBLEM);
    OneStepMethod method = given.get(METHOD);
    String step = given.get(STEP);
    String at = given.get(AT);
    Optional<Integer> digits = given.find(DIGITS);
    Optional<Integer> every = given.find(EVERY);
    ReadSystem system = given.system(text);
    try {
      StepRequest usual = new StepRequest(method, step(step), Points.number(at));
      StepRequest rounded = digits.map(usual::withDigits).orElse(usual);
      StepRequest request = every.map(rounded::withEvery).orElse(rounded);
      Computed<Tabulation> result =
          wronski.compute(() -> Tabulator.compared(system.problem(), request));
      return result
          .found()
          .<Reply>map(found -> new TabulationReply(system, found))
          .orElseGet(() -> new Unfinished(system, result));
    } catch (IllegalArgumentException unfit) {
      throw new BadRequestException(String.valueOf(unfit.getMessage()));
    }
  }

  private static Expr step(String text) {
    try {
      return Points.number(text);
    } catch (BadRequestException noNumber) {
      throw new BadRequestException("The step must be a number, such as 0.1, 1/3 or pi/10.");
    }
  }
}
