package dev.wronski.course.task;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.NormalForm;
import dev.wronski.api.Internal;
import dev.wronski.course.page.Prose;
import dev.wronski.notation.AnswerReader;
import dev.wronski.notation.Notation;
import dev.wronski.notation.Reading;
import dev.wronski.notation.statement.Words;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.OperatorMatrix;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Remainder;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.verify.Check;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Reason;
import dev.wronski.verify.Verdict;
import dev.wronski.verify.Verifier;
import dev.wronski.verify.amount.RoundedSolution;
import dev.wronski.verify.identity.Comparison;
import dev.wronski.verify.identity.Flaw;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The general solution of an equation or a system, or the solutions that meet its conditions. */
final class SolveTask extends Task {

  private final boolean isSet;
  private final Measure measure;

  SolveTask(Given given) {
    this(given, true);
  }

  /**
   * A problem that is not set by a sheet is marked without the solver, as {@code check} marks it.
   */
  SolveTask(Given given, boolean isSet) {
    super(given);
    this.isSet = isSet;
    this.measure = Measure.of(given);
  }

  @Override
  public Sentence instruction() {
    long places = places();
    if (isIntegralEquation()) {
      return Sentence.of(
          general().order() == 0
              ? "Solve the integral equation."
              : "Solve the integro-differential equation.");
    }
    return Sentence.of(
        places == 0
            ? "Find the general solution."
            : places == 1
                ? "Solve the initial value problem."
                : "Find all solutions of the boundary value problem, or show that there are none.");
  }

  @Override
  public Optional<Sentence> demand() {
    return measure.demand(Optional.empty());
  }

  @Override
  @Internal
  public Optional<String> caution() {
    boolean isEigenproblem =
        places() > 1
            && !general().parameters().isEmpty()
            && outcome(given, true) instanceof Outcome.Solved solved
            && solved.method().equals("eigenvalues");
    return Optional.of(
            "This is an eigenvalue problem, and the task 'solve' gives full points for the solution"
                + " 0. Set the task 'eigenvalue'.")
        .filter(any -> isEigenproblem);
  }

  private boolean isIntegralEquation() {
    return problem().isPresent() && equation().equation().difference().calls(Function.VALUE_AT);
  }

  /** The outcome by the exercise's method: solutions, or a proof that there are none. */
  static Outcome outcome(Given given) {
    return outcome(given, false);
  }

  /** Likewise, and if it is allowed, a solution that keeps an integral or is parametric. */
  private static Outcome outcome(Given given, boolean mayBeIndirect) {
    Outcome outcome = attempt(given, given.system().orElseThrow().problem());
    if (outcome instanceof Outcome.Unsolved unsolved) {
      return unsolved
          .indirect()
          .filter(any -> mayBeIndirect)
          .orElseThrow(() -> TaskException.unsolved(unsolved.reason()));
    } else if (outcome instanceof Outcome.TimedOut) {
      throw TaskException.outOfTime();
    }
    return outcome;
  }

  /** What comes of solving a problem by the exercise's method. */
  static Outcome attempt(Given given, GeneralProblem problem) {
    return given
        .word("method")
        .map(method -> given.wronski().solve(problem, method))
        .orElseGet(() -> given.wronski().solve(problem));
  }

  @Override
  Key solve() {
    Outcome outcome = outcome(given, true);
    if (outcome instanceof Outcome.NoSolution none) {
      return new Key(
          new Solution(
              none.steps(),
              List.of(Step.of(Sentence.of("The problem has no solution"))),
              List.of(none.reason()),
              evidence(none.method(), "The general solution was substituted back", none.evidence()),
              "no solution"),
          claim -> Mark.of(Comparison.correct("The problem has no solution.")));
    }
    Outcome.Solved solved = (Outcome.Solved) outcome;
    List<Step> answer =
        new SolutionParts(system().orElseThrow(), solved)
            .all().stream()
                .map(part -> new Step(measure.heading(part.explanation()), part.formulas()))
                .toList();
    List<Equation> typed = solved.solutions().isEmpty() ? solved.singular() : solved.solutions();
    Key key =
        new Key(
            new Solution(
                solved.steps(),
                answer,
                solved.remarks(),
                evidence(solved.method(), "Substituted back", solved.evidence()),
                typed.stream().map(Notation.PLAIN::print).collect(Collectors.joining(", "))),
            claim ->
                Mark.of(
                    Comparison.incorrect(Flaw.WRONG_ANSWER, "The problem does have a solution.")),
            graphs -> Optional.of(graphs.solution(solved)));
    return problem().isPresent() ? key : key.drawn(graphs -> graphs.solution(solved));
  }

  static Sentence evidence(String method, String claim, Evidence evidence) {
    return Sentence.of("Method: {}. {}: {}.", method, claim, evidence.phrase());
  }

  @Override
  Prose.Formula reading(String answer) {
    return Prose.Formula.printed(
        new AnswerReader(system().orElseThrow(), measured().amounts(answer)).usual()::readAs);
  }

  private MeasuredSolution measured() {
    return new MeasuredSolution(
        measure,
        general(),
        answer -> BestReading.ofSolutions(new AnswerReader(system().orElseThrow(), answer)));
  }

  @Override
  Optional<Premise> premise(String answer) {
    List<Equation> lines =
        new AnswerReader(system().orElseThrow(), measured().amounts(answer)).usual().branches();
    List<Expr> formulas =
        general().symbols().stream()
            .flatMap(unknown -> lines.stream().filter(line -> line.isExplicitFor(unknown)).limit(1))
            .map(line -> line.right().canonical())
            .toList();
    return formulas.size() == lines.size() && formulas.size() == general().unknowns().size()
        ? Optional.of(new Premise.Solved(formulas))
        : Optional.empty();
  }

  /** A formula is substituted. The solver is needed only to tell how many solutions there are. */
  @Override
  Mark marked(String answer) {
    if (Words.sayNone(answer)) {
      return super.marked(answer);
    }
    return isSet
        ? measured().mark(answer, this::substituted, this::target, wronski)
        : substituted(answer);
  }

  private Mark substituted(String answer) {
    Check check = wronski.check(system().orElseThrow(), answer);
    return mark(
        check.verdict() == Verdict.CORRECT && isSet && places() > 1
            ? withAllSolutions(check)
            : check,
        general());
  }

  /** What a rounded answer must come to. Only conditions make the solver necessary for that. */
  private RoundedSolution.Target target() {
    int freedom = general().order() - general().conditions().size();
    try {
      return freedom > 0
          ? RoundedSolution.Target.family(freedom)
          : RoundedSolution.Target.of(
              general(), solution().answer().get(0).formulas(), constantsOfSolution());
    } catch (TaskException unsolved) {
      return RoundedSolution.Target.family(0);
    }
  }

  /** Boundary conditions in resonance leave a constant that counting them does not show. */
  private Check withAllSolutions(Check check) {
    int constants = constantsOfSolution();
    if (constants == 0) {
      return check;
    }
    List<Equation> branches = check.reading().orElseThrow().branches();
    Finding finding =
        wronski.within(
            () -> new Verifier(general()).withConstants(branches, constants), Finding.Open::new);
    if (finding instanceof Finding.Fault fault) {
      List<Sentence> feedback =
          List.of(Sentence.of("Your answer is a solution, but the problem has others too."));
      return new Check(
          Verdict.INCORRECT,
          Optional.of(fault.reason()),
          Optional.of(fault.evidence()),
          check.reading(),
          feedback,
          false);
    }
    return finding instanceof Finding.Open open
        ? Check.undecided(check.reading(), open.why())
        : check;
  }

  private int constantsOfSolution() {
    if (!isLinear(general())) {
      return 0;
    }
    Stream<Expr> sides =
        solution().answer().stream()
            .flatMap(part -> part.formulas().stream())
            .flatMap(formula -> formula.sides().stream());
    return SolutionParts.constantsIn(sides, system().orElseThrow()).size();
  }

  private long places() {
    return general().conditionValues().stream().map(Condition.Value::point).distinct().count();
  }

  /** The mark for a check of a closed form. */
  static Mark mark(Check check, GeneralProblem problem) {
    List<Equation> branches = check.reading().map(Reading::branches).orElse(List.of());
    Mark mark;
    if (branches.stream().anyMatch(branch -> branch.difference().anyMatch(Remainder::is))) {
      mark = Mark.of(Comparison.undecided("it is a series, and a closed form was asked for"));
    } else if (check.reason().filter(reason -> reason != Reason.NOT_A_SOLUTION).isPresent()
        && branches.stream().allMatch(branch -> isTrivial(branch, problem))) {
      mark =
          new Mark(
              check.verdict(), Optional.of(Mistake.TRIVIAL), Optional.empty(), check.feedback());
    } else {
      mark =
          new Mark(
              check.verdict(), check.reason().map(Mistake::of), Optional.empty(), check.feedback());
    }
    return check
        .reading()
        .map(reading -> mark.readAs(Prose.Formula.printed(reading::readAs)))
        .orElse(mark);
  }

  /**
   * A constant, or what is left of one, shows no work: it is 0, an equilibrium such as the room's
   * temperature, or the C that solves the homogeneous part of y' = f(x).
   */
  private static boolean isTrivial(Equation branch, GeneralProblem problem) {
    Expr value = branch.right().canonical();
    return problem.symbols().stream().anyMatch(branch::isExplicitFor)
        && NormalForm.provesZero(value.derivative(problem.variable()));
  }

  private static boolean isLinear(GeneralProblem problem) {
    return problem
        .scalar()
        .map(one -> LinearEquation.of(one).isPresent())
        .orElseGet(() -> OperatorMatrix.of(problem).isPresent());
  }
}
