package dev.wronski.cli.mathematics;

import dev.wronski.Wronski;
import dev.wronski.cli.command.PlottedCalculation;
import dev.wronski.cli.reply.Reply;
import dev.wronski.cli.request.Arguments;
import dev.wronski.cli.request.BadRequestException;
import dev.wronski.cli.request.Option;
import dev.wronski.notation.ReadProblem;
import dev.wronski.notation.ReadSystem;
import dev.wronski.notation.UnreadableException;
import dev.wronski.problem.FirstOrderForm;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Outcome;
import java.util.List;
import java.util.Optional;

/** {@code wronski solve}. */
public final class SolveCommand extends PlottedCalculation {
  private static final Option<String> PROBLEM =
      Option.argument("problem", "The equation or the system, with any conditions after commas.");
  private static final Option<String> METHOD =
      Option.text("--method", "NAME", "Use this method. The output names those that apply.");
  private static final Option<List<String>> KNOWN =
      Option.texts(
          "--known",
          "FORMULA",
          "A solution of the homogeneous equation to start from. May be repeated.");

  private static final Option<Boolean> AS_SYSTEM =
      Option.flag(
          "--as-system", "Write the problem as a system of the first order, and solve that.");

  public SolveCommand() {
    super(
        "solve",
        "Solves an equation or a system, and substitutes the result back.",
        """
        Examples:
          wronski solve "y'' - 2y' + 10y = x^2 e^x sin 3x" --steps
          wronski solve "y'' + y = x, y(0) = 1, y'(0) = 0" --format latex
          wronski solve "x' = x + 2y, y' = 2x + y" --steps
        """,
        PROBLEM,
        STEPS,
        METHOD,
        KNOWN,
        AS_SYSTEM);
  }

  @Override
  public Reply answer(Wronski wronski, Arguments given) {
    String text = given.get(PROBLEM);
    Optional<String> method = given.find(METHOD);
    List<String> known = given.get(KNOWN);
    boolean asSystem = given.get(AS_SYSTEM);
    ReadSystem read = given.system(text);
    Optional<FirstOrderForm> form =
        asSystem ? Optional.of(firstOrder(wronski, read)) : Optional.empty();
    GeneralProblem problem = form.map(FirstOrderForm::asProblem).orElse(read.problem());
    method.ifPresent(name -> requireMethod(name, problem, wronski));
    if (!known.isEmpty()) {
      ReadProblem equation =
          read.scalar()
              .filter(one -> !asSystem)
              .orElseThrow(
                  () ->
                      new BadRequestException(
                          "Known solutions are used only for a single equation, not for a"
                              + " system."));
      return new SolveReply(
          read, form, problem, fromKnown(wronski, equation, method, known), Optional.empty());
    }
    Outcome outcome =
        method.isPresent() ? wronski.solve(problem, method.get()) : wronski.solve(problem);
    return new SolveReply(
        read, form, problem, outcome, TransferReport.of(wronski, problem, outcome));
  }

  private static FirstOrderForm firstOrder(Wronski wronski, ReadSystem read) {
    return wronski
        .within(() -> FirstOrderForm.of(read.problem()), why -> Optional.<FirstOrderForm>empty())
        .filter(form -> form.size() > 0)
        .map(FirstOrderForm::numbered)
        .orElseThrow(
            () ->
                new BadRequestException(
                    "--as-system needs a problem that can be solved for its highest derivatives."));
  }

  private static void requireMethod(String name, GeneralProblem problem, Wronski wronski) {
    boolean isScalar = problem.unknowns().size() == 1;
    List<String> names = isScalar ? wronski.methods() : wronski.systemMethods();
    if (!names.contains(name)) {
      String hint =
          !isScalar
              ? " for systems."
              : wronski.systemMethods().contains(name)
                  ? " for a single equation; --as-system makes a system of one of higher order."
                  : ".";
      throw new BadRequestException(
          "There is no method '"
              + name
              + "'"
              + hint
              + " The methods are: "
              + String.join(", ", names)
              + ".");
    }
  }

  private static Outcome fromKnown(
      Wronski wronski, ReadProblem problem, Optional<String> method, List<String> known) {
    if (method.filter(name -> !name.equals("reduction-of-order")).isPresent()) {
      throw new BadRequestException(
          "Known solutions are used only by the method 'reduction-of-order'.");
    }
    try {
      return wronski.solveFrom(problem, known);
    } catch (UnreadableException malformed) {
      throw new BadRequestException("A known solution cannot be read. " + malformed.withCaret());
    }
  }
}
