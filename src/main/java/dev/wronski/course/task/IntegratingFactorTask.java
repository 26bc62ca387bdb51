package dev.wronski.course.task;

import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.course.page.Prose;
import dev.wronski.notation.Notation;
import dev.wronski.notation.result.FinalFormula;
import dev.wronski.notation.statement.FormulaList;
import dev.wronski.notation.text.Scope;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.exercise.FactorWorking;
import dev.wronski.verify.exercise.Exactness;
import dev.wronski.verify.exercise.FactorKey;
import dev.wronski.verify.identity.Identity;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A factor that makes an equation of the first order exact, as it is written or in standard form.
 */
final class IntegratingFactorTask extends Task {
  private final Exactness written;

  IntegratingFactorTask(Given given) {
    super(given);
    written =
        Exactness.of(equation())
            .orElseThrow(
                () ->
                    TaskException.at(
                        "problem",
                        "The task 'integrating-factor' takes an equation of the first order, of the"
                            + " form M + N y' = 0 or M dx + N dy = 0."));
  }

  @Override
  public Sentence instruction() {
    return Sentence.of("Find an integrating factor.");
  }

  @Override
  public Optional<Sentence> demand() {
    return Optional.of(
            Sentence.of(
                "Give a factor for the equation as it is written, or with 1 in front of {}.",
                equation().unknown().withPrimes(1)))
        .filter(any -> general().varies(written.n()));
  }

  @Override
  public Optional<String> caution() {
    return Optional.of(
            "The equation is exact as it is written or in standard form, so the answer 1 gets full"
                + " points.")
        .filter(any -> Identity.holds(new FactorKey(written).isFactor(ONE)));
  }

  @Override
  Scope scope() {
    Set<Symbol> letters = new HashSet<>(equation().parameters());
    letters.add(equation().unknown());
    return Scope.of(Scope.Part.ANSWER, equation().variable(), letters);
  }

  private String finalFormula(String answer) {
    return new FinalFormula(answer, scope()).text("mu", "rho", "I");
  }

  @Override
  Prose.Formula reading(String answer) {
    return super.reading(finalFormula(answer));
  }

  @Override
  Optional<Premise> premise(String answer) {
    List<Expr> formulas = FormulaList.read(finalFormula(answer), scope()).usual().formulas();
    return formulas.size() == 1
        ? Optional.of(new Premise.Factor(formulas.get(0)))
        : Optional.empty();
  }

  @Override
  Key solve() {
    FactorWorking found = result(wronski.compute(() -> FactorWorking.of(written)));
    return new Key(
        new Solution(
            found.steps(),
            List.of(
                Step.of(
                    Sentence.of("An integrating factor"), Sentence.Formula.equal(found.factor()))),
            List.of(Sentence.of("Any constant multiple of it but 0 will do.")),
            Sentence.of(
                "With the factor, the equation passes the test of exactness: {}.",
                found.evidence().phrase()),
            Notation.PLAIN.print(found.factor())),
        answer -> exactly(new FactorKey(written)::with).apply(finalFormula(answer)));
  }
}
