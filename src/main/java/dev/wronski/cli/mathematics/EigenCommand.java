package dev.wronski.cli.mathematics;

import dev.wronski.Wronski;
import dev.wronski.algebra.Symbol;
import dev.wronski.cli.command.PlottedCalculation;
import dev.wronski.cli.reply.Reply;
import dev.wronski.cli.reply.Unfinished;
import dev.wronski.cli.request.Arguments;
import dev.wronski.cli.request.BadRequestException;
import dev.wronski.cli.request.Option;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ReadProblem;
import dev.wronski.problem.Computed;
import dev.wronski.problem.Problem;
import dev.wronski.solve.spectral.Spectrum;
import dev.wronski.solve.value.Approximation;
import java.util.Optional;
import java.util.OptionalInt;

/** {@code wronski eigen}. */
public final class EigenCommand extends PlottedCalculation {
  private static final Option<String> PROBLEM =
      Option.argument("problem", "An equation with lambda, and its boundary conditions.");
  private static final Option<Integer> INDEX =
      Option.count(
          "--index",
          "K",
          "Which one, from 0 (the default) to " + Approximation.HIGHEST_INDEX + ".");
  private static final Option<Boolean> ALL =
      Option.flag(
          "--all",
          "All of them with their eigenfunctions: formulas in n, or the equation that they solve.");
  private static final Option<String> LETTER =
      Option.text(
          "--letter",
          "NAME",
          "With --all, the parameter that is the eigenvalue, if it is not lambda.");

  public EigenCommand() {
    super(
        "eigen",
        "Gives an eigenvalue by its index, with every digit right, or all of them.",
        """
        Examples:
          wronski eigen "-y'' + x y = lambda y, y(0) = 0, y(1) = 0" --index 1
          wronski eigen "x y'' + y' + lambda x y = 0, y(0) bounded, y(1) = 0"
          wronski eigen "y'' + lambda y = 0, y(0) = 0, y'(L) = 0" --all --steps
        """,
        PROBLEM,
        INDEX,
        NumberReply.DIGITS,
        ALL,
        LETTER,
        STEPS);
  }

  @Override
  public Reply answer(Wronski wronski, Arguments given) {
    return given.get(ALL) ? all(wronski, given) : byIndex(wronski, given);
  }

  private static Reply byIndex(Wronski wronski, Arguments given) {
    if (given.find(PLOT).isPresent()) {
      throw new BadRequestException("--plot draws the first eigenfunctions, so give --all too.");
    }
    String text = given.get(PROBLEM);
    int index = given.find(INDEX).orElse(0);
    int digits = given.get(NumberReply.DIGITS);
    ReadProblem problem = given.problem(text);
    Approximation result = wronski.eigenvalue(problem.problem(), index, digits);
    if (!(result instanceof Approximation.Found found)) {
      return NumberReply.failure(result);
    }
    Symbol lambda = problem.problem().parameters().iterator().next();
    return new NumberReply(problem, lambda, Optional.empty(), OptionalInt.of(index), found);
  }

  private static Reply all(Wronski wronski, Arguments given) {
    String text = given.get(PROBLEM);
    if (given.find(INDEX).isPresent()) {
      throw new BadRequestException(
          "Give either an index or ask for all the eigenvalues, not both.");
    }
    int digits = given.get(NumberReply.DIGITS);
    ReadProblem problem = given.problem(text);
    Optional<Symbol> letter = given.find(LETTER).map(name -> parameter(problem.problem(), name));
    try {
      Computed<Spectrum> result = wronski.spectrum(problem.problem(), letter, digits);
      return result
          .found()
          .<Reply>map(spectrum -> new SpectrumReply(problem, spectrum, digits))
          .orElseGet(() -> new Unfinished(problem, result));
    } catch (IllegalArgumentException unfit) {
      throw new BadRequestException(String.valueOf(unfit.getMessage()));
    }
  }

  private static Symbol parameter(Problem problem, String name) {
    return problem.parameters().stream()
        .filter(letter -> letter.name().equals(name) || Notation.TEXT.print(letter).equals(name))
        .findFirst()
        .orElseThrow(() -> new BadRequestException("The problem has no parameter '" + name + "'."));
  }
}
