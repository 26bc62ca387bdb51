package dev.wronski.course.task;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.notation.linear.BasisText;
import dev.wronski.notation.statement.FormulaList;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.OperatorMatrix;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.quantity.SolutionStructure;
import dev.wronski.verify.linear.BasisKey;
import dev.wronski.verify.linear.Combination;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A fundamental set of solutions of the homogeneous part. */
final class BasisTask extends ReadingTask<FormulaList> {
  private final OperatorMatrix linear;

  BasisTask(Given given) {
    super(given);
    linear = linear(TaskKind.BASIS);
  }

  @Override
  public Sentence instruction() {
    return Sentence.of(
        "Find a fundamental set of solutions of the {}{}.",
        linear.isHomogeneous() ? "" : "associated homogeneous ",
        general().noun());
  }

  @Override
  public Optional<Sentence> demand() {
    return Optional.of(
        linear.size() == 1
            ? Sentence.of("List the functions, with commas between.")
            : Sentence.of(
                "List the solutions as vectors {}, or give a fundamental matrix.",
                Tuple.column(general().symbols())));
  }

  @Override
  BestReading<FormulaList> read(String answer) {
    return new BestReading<>(
        BasisText.read(answer, general()), UnaryOperator.identity(), FormulaList::readAs);
  }

  @Override
  Optional<Premise> premise(String answer) {
    List<Expr> functions = read(answer).readings().usual().formulas();
    return linear.size() == 1 && Combination.of(new Tuple(functions), general()).letters().isEmpty()
        ? Optional.of(new Premise.Basis(functions))
        : Optional.empty();
  }

  @Override
  Key solve() {
    GeneralProblem problem = SolutionStructure.homogeneous(linear);
    Outcome.Solved solved = solved(problem);
    SolutionStructure structure =
        SolutionStructure.of(problem, solved)
            .orElseThrow(() -> TaskException.unsolved("Its solutions have no explicit formula."));
    List<List<Expr>> basis = structure.basis();
    String stem =
        linear.size() == 1 ? problem.symbols().get(0).name().replaceFirst("[\\d_].*", "") : "X";
    List<Sentence.Formula> answer =
        IntStream.range(0, basis.size())
            .mapToObj(
                k ->
                    Sentence.Formula.equal(
                        Symbol.of(stem + (k + 1)),
                        linear.size() == 1 ? basis.get(k).get(0) : Tuple.column(basis.get(k))))
            .toList();
    Stream<Step> unforced =
        Stream.of(
                new Step(
                    Sentence.of("Put 0 for the forcing."),
                    problem.equations().stream().map(Sentence.Formula::of).toList()))
            .filter(any -> !linear.isHomogeneous());
    BasisKey key = new BasisKey(problem, basis.size(), linear.forcing());
    return new Key(
        new Solution(
            Stream.of(unforced, solved.steps().stream(), computed(structure::independence).stream())
                .flatMap(steps -> steps)
                .toList(),
            List.of(new Step(Sentence.of("A fundamental set"), answer)),
            solved.remarks(),
            SolveTask.evidence(solved.method(), "Substituted back", solved.evidence()),
            typed(answer)),
        markingUnlessRounded(typed -> key.with(typed.formulas())));
  }
}
