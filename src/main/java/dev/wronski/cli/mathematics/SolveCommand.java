package dev.wronski.cli.mathematics;

import dev.wronski.Graphs;
import dev.wronski.Wronski;
import dev.wronski.cli.command.PlottedCalculation;
import dev.wronski.cli.reply.Drawable;
import dev.wronski.cli.reply.JsonObject;
import dev.wronski.cli.reply.Page;
import dev.wronski.cli.reply.Reply;
import dev.wronski.cli.reply.Status;
import dev.wronski.cli.request.Arguments;
import dev.wronski.cli.request.BadRequestException;
import dev.wronski.cli.request.Option;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ReadProblem;
import dev.wronski.notation.UnreadableException;
import dev.wronski.plot.Plot;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.solve.piecewise.SolutionCases;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** {@code wronski solve}. */
public final class SolveCommand extends PlottedCalculation {
  private static final Option<String> PROBLEM =
      Option.argument("problem", "The equation, with any conditions after commas.");
  private static final Option<String> METHOD =
      Option.text("--method", "NAME", "Use this method. The output names those that apply.");
  private static final Option<List<String>> KNOWN =
      Option.texts(
          "--known",
          "FORMULA",
          "A solution of the homogeneous equation to start from. May be repeated.");

  public SolveCommand() {
    super(
        "solve",
        "Solves an equation, and substitutes the result back.",
        """
        Examples:
          wronski solve "y'' - 2y' + 10y = x^2 e^x sin 3x" --steps
          wronski solve "y'' + y = x, y(0) = 1, y'(0) = 0" --format latex
        """,
        PROBLEM,
        STEPS,
        METHOD,
        KNOWN);
  }

  @Override
  public Reply answer(Wronski wronski, Arguments given) {
    String text = given.get(PROBLEM);
    Optional<String> method = given.find(METHOD);
    List<String> known = given.get(KNOWN);
    if (method.isPresent() && !wronski.methods().contains(method.get())) {
      throw new BadRequestException(
          "There is no method '"
              + method.get()
              + "'. The methods are: "
              + String.join(", ", wronski.methods())
              + ".");
    }
    ReadProblem problem = given.problem(text);
    if (!known.isEmpty()) {
      if (method.filter(name -> !name.equals("reduction-of-order")).isPresent()) {
        throw new BadRequestException(
            "Known solutions are used only by the method 'reduction-of-order'.");
      }
      try {
        return new SolveReply(problem, wronski.solveFrom(problem, known), Optional.empty());
      } catch (UnreadableException malformed) {
        throw new BadRequestException("A known solution cannot be read. " + malformed.withCaret());
      }
    }
    Outcome outcome =
        method.isPresent()
            ? wronski.solve(problem.problem(), method.get())
            : wronski.solve(problem.problem());
    return new SolveReply(problem, outcome, TransferReport.of(wronski, problem.problem(), outcome));
  }

  private record SolveReply(ReadProblem problem, Outcome outcome, Optional<TransferReport> transfer)
      implements Drawable {
    private static final String OUT_OF_TIME =
        "The time limit ran out before a solution was found. Raise it with --time-limit.";

    @Override
    public Status status() {
      return outcome instanceof Outcome.Unsolved
          ? Status.UNSOLVED
          : outcome instanceof Outcome.TimedOut ? Status.TIMEOUT : Status.OK;
    }

    @Override
    public void write(JsonObject json) {
      if (outcome instanceof Outcome.Solved solved) {
        json.put("solutions", solved.solutions())
            .put("singular", solved.singular())
            .put("method", solved.method())
            .put("evidence", solved.evidence())
            .put("otherMethods", solved.otherMethods())
            .put("remarks", solved.remarks());
        List<SolutionCases> cases = SolutionCases.of(problem.problem(), solved);
        if (!cases.isEmpty()) {
          json.put("cases", cases.stream().map(SolutionCases::equation).toList())
              .put("casesComplete", cases.stream().allMatch(SolutionCases::isComplete));
        }

      } else if (outcome instanceof Outcome.NoSolution none) {
        json.put("solutions", List.of()).put("singular", List.of()).put("method", none.method());
        json.evidence(none.evidence(), List.of(none.reason()));
      } else if (outcome instanceof Outcome.Unsolved unsolved) {
        json.put("message", unsolved.reason()).put("withIntegrals", unsolved.withIntegrals());
        unsolved
            .indirect()
            .ifPresent(found -> write(json, found, unsolved.withIntegrals().isEmpty()));
      } else {
        json.put("message", OUT_OF_TIME);
      }
      transfer.ifPresent(report -> report.write(json));
      json.problem(problem).steps(outcome.steps());
    }

    private static void write(JsonObject json, Outcome.Solved indirect, boolean isParametric) {
      if (isParametric) {
        List<Equation> formulas = indirect.solutions();
        json.put(
            "parametric",
            IntStream.range(0, formulas.size() / 2)
                .mapToObj(k -> Sentence.of("{}, {}", formulas.get(2 * k), formulas.get(2 * k + 1)))
                .toList());
      }
      json.put("singular", indirect.singular()).put("method", indirect.method());
      json.evidence(indirect.evidence(), indirect.remarks());
    }

    /** To people, a solution with an integral or a parameter is a solution. */
    private Outcome shown() {
      return outcome instanceof Outcome.Unsolved unsolved && unsolved.indirect().isPresent()
          ? unsolved.indirect().get()
          : outcome;
    }

    @Override
    public void print(Page page) {
      page.opening(problem, outcome.steps());
      if (shown() instanceof Outcome.Solved solved) {
        display(
            page,
            problem.problem().conditions().isEmpty() && problem.problem().order() > 0
                ? "General solution:"
                : "Solution:",
            solved.solutions());
        SolutionCases.of(problem.problem(), solved).forEach(cases -> display(page, cases));
        display(page, "Singular solutions:", solved.singular());
        solved.remarks().forEach(page::say);
        transfer.ifPresent(report -> report.print(page));
        page.gap();
        page.say(
            "Method: "
                + solved.method()
                + (solved.otherMethods().isEmpty()
                    ? "."
                    : " (also possible: " + String.join(", ", solved.otherMethods()) + ")."));
        page.evidence("Substituted back", solved.evidence());
      } else if (outcome instanceof Outcome.NoSolution none) {
        page.say("The problem has no solution. {}", none.reason());
        page.evidence("The general solution was substituted back", none.evidence());
      } else if (outcome instanceof Outcome.Unsolved unsolved) {
        page.say(unsolved.reason());
        display(page, "General solution, with the integral left in:", unsolved.withIntegrals());
        page.say(
            "'wronski series' gives series solutions, 'wronski value' the digits of a value, and"
                + " 'wronski check' tests a solution that you propose.");
        if (problem.problem().order() == 1) {
          page.say(
              "If the equation is polynomial, 'wronski lagutinsky --degree 20' looks further for a"
                  + " rational first integral.");
        }
      } else {
        page.error(OUT_OF_TIME);
      }
    }

    /** LaTeX has a brace for cases. In text each gets a line. */
    private static void display(Page page, SolutionCases cases) {
      page.say(cases.isComplete() ? "In cases:" : "The first pieces, in cases:");
      Piecewise pieces = cases.pieces();
      if (page.notation() == Notation.LATEX) {
        page.display(Sentence.Formula.of(cases.equation()));
        return;
      }
      for (int i = 0; i < pieces.pieces().size(); i++) {
        page.say(
            "    {}  for {}",
            new Equation(cases.unknown(), pieces.pieces().get(i)),
            pieces.interval(i).around(List.of(pieces.line().variable())));
      }
    }

    private static void display(Page page, String title, List<Equation> equations) {
      if (!equations.isEmpty()) {
        page.say(title);
        equations.forEach(equation -> page.display(Sentence.Formula.of(equation)));
      }
    }

    @Override
    public Plot draw(Graphs graphs) {
      return graphs.solution(outcome);
    }
  }
}
