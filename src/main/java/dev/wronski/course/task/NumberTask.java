package dev.wronski.course.task;

import dev.wronski.algebra.Expr;
import dev.wronski.notation.Notation;
import dev.wronski.notation.text.Scope;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.value.Approximation;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A task whose answer is a number, to a tolerance. */
abstract class NumberTask extends Task {

  final Tolerance tolerance;

  NumberTask(Given given) {
    super(given);
    tolerance = Tolerance.of(given);
  }

  @Override
  public Optional<Sentence> demand() {
    return Optional.of(tolerance.demand());
  }

  @Override
  final Scope scope() {
    return Scope.of(Scope.Part.ANSWER, equation().variable(), List.of());
  }

  final Mark mark(String answer, Approximation.Found found) {
    return new Typed(answer, scope())
        .mark(Typed.one(scope(), tolerance.around(found)::with), false);
  }

  final Solution solution(List<Step> steps, String heading, Expr name, Approximation.Found found) {
    Sentence.Formula number =
        Sentence.Formula.of(name, Sentence.Relation.ABOUT, tolerance.shown(found));
    return new Solution(
        steps,
        List.of(Step.of(Sentence.of(heading), number)),
        List.of(),
        Sentence.of(
            found.evidence() == Evidence.PROVED
                ? "Proved, with rigorous bounds on every error."
                : "Tested, with Taylor steps in ball arithmetic."),
        Notation.PLAIN
            .withDecimals(Set.of(tolerance.shown(found).abs()))
            .print(tolerance.shown(found)));
  }
}
