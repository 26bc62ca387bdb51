package dev.wronski.course.task;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.course.page.Prose;
import dev.wronski.notation.Notation;
import dev.wronski.notation.result.FinalFormula;
import dev.wronski.notation.statement.FormulaList;
import dev.wronski.notation.text.Scope;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.laplace.ImageWorking;
import dev.wronski.solve.laplace.LaplaceMethods;
import dev.wronski.solve.laplace.SolutionImage;
import dev.wronski.solve.laplace.table.LaplaceSheet;
import dev.wronski.verify.Verdict;
import dev.wronski.verify.identity.Comparison;
import dev.wronski.verify.identity.Flaw;
import dev.wronski.verify.transform.PairKey;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The Laplace transform of the solution of an initial value problem, for each unknown. */
final class TransformTask extends Task {
  private final Roundings roundings;
  private final ImageWorking working;

  TransformTask(Given given) {
    super(given);
    working =
        ImageWorking.of(inTime())
            .orElseThrow(
                () ->
                    TaskException.at(
                        "problem",
                        "The task 'transform' takes linear equations with constant coefficients,"
                            + " and all their initial values at 0."));
    roundings = new Roundings(given, working.s());
  }

  /** A problem that never names its variable is one in time here. */
  private GeneralProblem inTime() {
    GeneralProblem problem = general();
    Symbol t = Symbol.of("t");
    return system().orElseThrow().variableAssumed()
            && !problem.differences().has(problem.variable())
            && !problem.parameters().contains(t)
        ? new GeneralProblem(
            t,
            problem.unknowns(),
            problem.equations(),
            problem.conditions(),
            problem.assumptions(),
            problem.range())
        : problem;
  }

  private List<Expr> names() {
    return working.images().stream().map(Equation::left).toList();
  }

  @Override
  public Sentence instruction() {
    return Sentence.of("Find the Laplace transform of the solution.");
  }

  @Override
  public Optional<Sentence> demand() {
    return roundings.after(Optional.of(Sentence.of("Give {}, and do not invert.", names())));
  }

  @Override
  Scope scope() {
    Expr images = new Tuple(working.images().stream().map(Equation::right).toList());
    return Scope.of(Scope.Part.ANSWER, working.s(), general().parameters())
        .withFunctions(
            images.find(LaplaceSheet::isGivenFunction).stream()
                .map(call -> ((Symbol) call.parts().get(0)).name())
                .toList());
  }

  private List<Optional<String>> components(String answer) {
    FinalFormula typed = new FinalFormula(answer, scope());
    return names().size() == 1
        ? List.of(
            Optional.of(typed.text(general().symbols().get(0).name().toUpperCase(Locale.ROOT))))
        : typed.texts(general().symbols().stream().map(Symbol::name).toList());
  }

  @Override
  Prose.Formula reading(String answer) {
    return super.reading(names().size() == 1 ? components(answer).get(0).orElseThrow() : answer);
  }

  @Override
  Optional<Premise> premise(String answer) {
    return Optional.of(answer)
        .filter(any -> names().size() == 1)
        .map(
            text ->
                FormulaList.read(components(text).get(0).orElseThrow(), scope()).usual().formulas())
        .filter(formulas -> formulas.size() == 1)
        .map(formulas -> new Premise.Transform(formulas.get(0), working.s()));
  }

  @Override
  Key solve() {
    Outcome outcome = wronski.solve(general(), LaplaceMethods.NAME);
    Outcome.Solved solved = outcome instanceof Outcome.Solved found ? found : indirect(outcome);
    if (wronski
        .within(() -> SolutionImage.of(general(), solved.solutions()), why -> List.of())
        .isEmpty()) {
      throw TaskException.unsolved(
          "The transform could not be confirmed by the defining integral.");
    }
    List<Function<String, Mark>> markings =
        IntStream.range(0, names().size()).mapToObj(this::key).map(this::marking).toList();
    return new Key(
        new Solution(
            working.steps(),
            List.of(
                new Step(
                    Sentence.of("The transform of the solution"),
                    working.images().stream().map(Sentence.Formula::of).toList())),
            List.of(),
            Sentence.of(
                "The solution was substituted back, and the defining integral gives it this"
                    + " transform."),
            working.images().stream().map(Notation.PLAIN::print).collect(Collectors.joining(", "))),
        answer -> together(components(answer), markings));
  }

  /** With a given function in the forcing, the solution keeps a convolution. */
  private static Outcome.Solved indirect(Outcome outcome) {
    if (outcome instanceof Outcome.Unsolved unsolved) {
      return unsolved.indirect().orElseThrow(() -> TaskException.unsolved(unsolved.reason()));
    }
    throw outcome instanceof Outcome.NoSolution
        ? TaskException.at("problem", "The problem has no solution.")
        : TaskException.outOfTime();
  }

  private Function<String, Mark> marking(PairKey key) {
    return text -> exactly(list -> key.with(list, roundings.in(text))).apply(text);
  }

  private PairKey key(int unknown) {
    Expr atRest = working.atRest().get(unknown);
    Expr unforced = working.unforced().get(unknown);
    List<PairKey.Slip> slips =
        List.of(
            new PairKey.Slip(
                atRest,
                "The initial values are missing: the transform of a derivative holds them."),
            new PairKey.Slip(unforced, "The transform of the forcing is missing."),
            new PairKey.Slip(
                atRest.minus(unforced),
                "Check the signs of the terms that the initial values bring."));
    return PairKey.ofImage(
        working.images().get(unknown).right(),
        working.s(),
        inTime().variable(),
        List.of(),
        general().parameters(),
        slips);
  }

  /** A system earns a share if one transform is right, and another is missing or wrong. */
  private Mark together(List<Optional<String>> components, List<Function<String, Mark>> markings) {
    if (components.size() == 1) {
      return markings.get(0).apply(components.get(0).orElseThrow());
    }
    List<Mark> marks =
        IntStream.range(0, components.size())
            .mapToObj(
                k ->
                    components
                        .get(k)
                        .map(markings.get(k))
                        .orElse(Mark.of(Comparison.incorrect(Flaw.WRONG_ANSWER, "It is missing."))))
            .toList();
    Optional<Mark> open =
        marks.stream()
            .filter(
                mark -> mark.verdict() == Verdict.UNDECIDED || mark.verdict() == Verdict.UNREADABLE)
            .findFirst();
    List<Integer> wrong =
        IntStream.range(0, marks.size())
            .filter(k -> marks.get(k).verdict() != Verdict.CORRECT)
            .boxed()
            .toList();
    if (open.isPresent()) {
      return open.get();
    } else if (wrong.isEmpty()) {
      return Mark.of(Comparison.correct("These are the transforms."));
    }
    return Mark.of(
        Comparison.incorrect(
            wrong.size() < marks.size() ? Flaw.INCOMPLETE : Flaw.WRONG_ANSWER,
            "{}",
            Sentence.join(
                wrong.stream()
                    .map(
                        k ->
                            Sentence.of(
                                "For {}: {}",
                                names().get(k),
                                Sentence.join(marks.get(k).feedback())))
                    .toList())));
  }
}
