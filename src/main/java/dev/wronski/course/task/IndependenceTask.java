package dev.wronski.course.task;

import dev.wronski.algebra.Tuple;
import dev.wronski.course.page.Prose;
import dev.wronski.notation.linear.DependenceClaim;
import dev.wronski.notation.text.Scope;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.linear.Dependence;
import dev.wronski.verify.linear.DependenceKey;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Whether some functions are linearly independent. */
final class IndependenceTask extends ReadingTask<DependenceClaim> {
  private final ListedFunctions functions;

  IndependenceTask(Given given) {
    super(given);
    functions = ListedFunctions.of(given);
    if (functions.formulas().size() < 2) {
      throw TaskException.at("functions", "The task 'independence' takes two functions or more.");
    }
  }

  @Override
  public Sentence instruction() {
    return Sentence.of("Decide whether these functions are linearly independent.");
  }

  @Override
  public Optional<Sentence> demand() {
    return Optional.of(Sentence.of("Answer \"independent\" or \"dependent\"."));
  }

  @Override
  public Prose.Formula statement() {
    return functions.statement();
  }

  @Override
  Scope scope() {
    return Scope.of(
        Scope.Part.ANSWER, functions.span().x(), new Tuple(functions.formulas()).symbols());
  }

  @Override
  BestReading<DependenceClaim> read(String answer) {
    return new BestReading<>(
        DependenceClaim.read(answer, scope()), UnaryOperator.identity(), DependenceClaim::readAs);
  }

  @Override
  Key solve() {
    Dependence found =
        computed(() -> Dependence.of(functions.formulas(), functions.span()))
            .orElseThrow(
                () ->
                    TaskException.unsolved(
                        "Neither a relation between the functions nor a proof that there is none"
                            + " was found."));
    String word = new DependenceClaim(found.isIndependent(), Optional.empty()).word();
    return new Key(
        new Solution(
            found.steps(),
            List.of(Step.of(Sentence.of("The functions are linearly {}", word))),
            List.of(),
            confirmed("Confirmed by the values of the functions", Evidence.TESTED),
            word),
        marking(
            new DependenceKey(functions.span(), found.isIndependent(), found.wronskian())::with));
  }
}
