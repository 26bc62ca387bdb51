package dev.wronski.cli.mathematics;

import dev.wronski.SystemGraphs;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.cli.reply.DrawableSystem;
import dev.wronski.cli.reply.JsonObject;
import dev.wronski.cli.reply.Page;
import dev.wronski.cli.reply.Status;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ReadSystem;
import dev.wronski.plot.Figure;
import dev.wronski.problem.Equation;
import dev.wronski.problem.FirstOrderForm;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.solve.Constants;
import dev.wronski.solve.piecewise.SolutionCases;
import dev.wronski.solve.system.StateEquation;
import dev.wronski.solve.system.VectorForm;
import dev.wronski.solve.tidy.ShownSolution;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The reply of {@code solve}.
 *
 * @param form the first-order system that was asked for in place of the problem as it was read
 * @param problem what was solved
 */
record SolveReply(
    ReadSystem read,
    Optional<FirstOrderForm> form,
    GeneralProblem problem,
    Outcome outcome,
    Optional<TransferReport> transfer)
    implements DrawableSystem {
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
      json.put("solutions", grouped(solved.solutions(), problem.unknowns().size()))
          .put("singular", grouped(solved.singular(), problem.unknowns().size()))
          .put("method", solved.method())
          .put("evidence", solved.evidence())
          .put("otherMethods", solved.otherMethods())
          .put("remarks", solved.remarks());
      writeShown(json, solved.solutions());
      List<SolutionCases> cases = cases(solved);
      if (!cases.isEmpty()) {
        json.put("cases", cases.stream().map(SolutionCases::equation).toList())
            .put("casesComplete", cases.stream().allMatch(SolutionCases::isComplete));
      }
    } else if (outcome instanceof Outcome.NoSolution none) {
      json.put("solutions", List.of()).put("singular", List.of()).put("method", none.method());
      json.evidence(none.evidence(), List.of(none.reason()));
    } else if (outcome instanceof Outcome.Unsolved unsolved) {
      json.put("message", unsolved.reason())
          .put("withIntegrals", grouped(unsolved.withIntegrals(), problem.unknowns().size()));
      unsolved
          .indirect()
          .ifPresent(found -> write(json, found, unsolved.withIntegrals().isEmpty()));
    } else {
      json.put("message", OUT_OF_TIME);
    }
    transfer.ifPresent(report -> report.write(json));
    form.ifPresent(
        system ->
            json.put("system", Notation.PLAIN.print(problem))
                .put("definitions", system.definitions()));
    json.problem(read).steps(steps());
  }

  private void writeShown(JsonObject json, List<Equation> solutions) {
    ShownSolution shown = ShownSolution.of(problem, solutions, read.decimals());
    int size = problem.unknowns().size();
    if (!shown.named().equals(solutions)) {
      json.put("named", grouped(shown.named(), size));
    }
    if (!shown.decimals().isEmpty()) {
      json.put(
          "decimals",
          grouped(
              shown.decimals().stream()
                  .map(line -> new Formula(line.sides(), Sentence.Relation.DECIMAL))
                  .toList(),
              size));
    }
  }

  private void write(JsonObject json, Outcome.Solved indirect, boolean isParametric) {
    if (isParametric) {
      json.put("parametric", grouped(indirect.solutions(), 2));
    }
    json.put("singular", grouped(indirect.singular(), problem.unknowns().size()))
        .put("method", indirect.method());
    json.evidence(indirect.evidence(), indirect.remarks());
  }

  /** Each run of so many equations as one text, with commas between them. */
  private static List<Sentence> grouped(List<?> equations, int size) {
    String template = String.join(", ", Collections.nCopies(size, "{}"));
    return IntStream.range(0, equations.size() / size)
        .mapToObj(k -> Sentence.of(template, equations.subList(k * size, (k + 1) * size).toArray()))
        .toList();
  }

  private List<Step> steps() {
    return form.map(
            system -> Stream.concat(system.steps().stream(), outcome.steps().stream()).toList())
        .orElseGet(outcome::steps);
  }

  private List<SolutionCases> cases(Outcome.Solved solved) {
    return SolutionCases.of(problem, solved);
  }

  /** To people, a solution with an integral or a parameter is a solution. */
  private Outcome shown() {
    return outcome instanceof Outcome.Unsolved unsolved && unsolved.indirect().isPresent()
        ? unsolved.indirect().get()
        : outcome;
  }

  @Override
  public void print(Page page) {
    page.opening(read, steps());
    form.ifPresent(system -> print(page, system));
    if (shown() instanceof Outcome.Solved solved) {
      print(page, solved);
    } else if (outcome instanceof Outcome.NoSolution none) {
      page.say("The problem has no solution. {}", none.reason());
      page.evidence(
          problem.unknowns().size() > 1 ? "Checked" : "The general solution was substituted back",
          none.evidence());
    } else if (outcome instanceof Outcome.Unsolved unsolved) {
      print(page, unsolved);
    } else {
      page.error(OUT_OF_TIME);
    }
  }

  private void print(Page page, FirstOrderForm system) {
    page.say(
        system.definitions().isEmpty()
            ? Sentence.of("As a system of the first order:")
            : Sentence.of("As a system of the first order, with {}:", system.definitions()));
    problem.equations().forEach(equation -> page.display(Formula.of(equation)));
    problem.conditions().forEach(condition -> page.say("    {}", condition.sentence()));
    StateEquation.of(system)
        .filter(linear -> linear.size() > 1)
        .ifPresent(
            linear -> {
              page.say("With a matrix:");
              page.display(linear.shown());
            });
    page.gap();
  }

  private void print(Page page, Outcome.Solved solved) {
    String title =
        problem.conditions().isEmpty() && problem.order() > 0 ? "General solution:" : "Solution:";
    ShownSolution shown = ShownSolution.of(problem, solved.solutions(), read.decimals());
    if (problem.unknowns().size() == 1) {
      display(page, title, shown.named());
    } else {
      printSystem(page, title, solved.solutions());
    }
    if (!shown.decimals().isEmpty()) {
      page.say("In decimals:");
      shown.decimals().forEach(page::display);
    }
    List<SolutionCases> cases = cases(solved);
    if (!cases.isEmpty()) {
      page.say(
          cases.stream().allMatch(SolutionCases::isComplete)
              ? "In cases:"
              : "The first pieces, in cases:");
    }
    cases.forEach(each -> display(page, each));
    if (problem.unknowns().size() == 1) {
      display(page, "Singular solutions:", solved.singular());
    } else {
      printSystem(page, "Singular solution:", solved.singular());
    }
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
  }

  /** Each solution by its components, and then as a sum of vectors if that says more. */
  private void printSystem(Page page, String title, List<Equation> solutions) {
    List<Equation> named = ShownSolution.of(problem, solutions, Set.of()).named();
    Set<Symbol> constants = Set.copyOf(Constants.in(solutions, problem));
    int n = problem.unknowns().size();
    for (int from = 0; from < named.size(); from += n) {
      List<Equation> solution = named.subList(from, from + n);
      display(page, from == 0 ? title : "or", solution);
      Expr name =
          read.vector()
              .filter(vector -> form.isEmpty())
              .<Expr>map(vector -> vector)
              .orElse(Tuple.column(problem.symbols()));
      VectorForm.of(problem, solution, constants)
          .ifPresent(sum -> display(page, "In vector form:", List.of(new Equation(name, sum))));
    }
  }

  private void print(Page page, Outcome.Unsolved unsolved) {
    page.say(unsolved.reason());
    display(page, "General solution, with the integral left in:", unsolved.withIntegrals());
    page.say(
        "'wronski series' gives series solutions, 'wronski value' the digits of a value, and"
            + " 'wronski check' tests a solution that you propose.");
    if (problem.unknowns().size() > 1) {
      page.say(
          "'wronski approximate' gives a table of values, and 'wronski equilibria' the equilibria"
              + " of an autonomous system.");
    } else if (problem.order() == 1) {
      page.say(
          "If the equation is polynomial, 'wronski lagutinsky --degree 20' looks further for a"
              + " rational first integral.");
    }
  }

  /** LaTeX has a brace for cases. In text each gets a line. */
  private static void display(Page page, SolutionCases cases) {

    Piecewise pieces = cases.pieces();
    if (page.notation() == Notation.LATEX) {
      page.display(Formula.of(cases.equation()));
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
      equations.forEach(equation -> page.display(Formula.of(equation)));
    }
  }

  @Override
  public ReadSystem system() {
    return form.isEmpty()
        ? read
        : new ReadSystem(problem, read.variableAssumed(), read.decimals(), read.notes());
  }

  @Override
  public Figure draw(SystemGraphs graphs) {
    return graphs.solution(outcome);
  }
}
