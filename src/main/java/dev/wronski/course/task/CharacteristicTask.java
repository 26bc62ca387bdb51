package dev.wronski.course.task;

import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Centre;
import dev.wronski.notation.Notation;
import dev.wronski.notation.Reading;
import dev.wronski.notation.linear.PolynomialText;
import dev.wronski.problem.OperatorMatrix;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.quantity.AuxiliaryEquation;
import dev.wronski.verify.linear.Combination;
import dev.wronski.verify.linear.PolynomialKey;
import dev.wronski.verify.series.SeriesFeedback;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The characteristic equation if the coefficients are constant, and otherwise the indicial equation
 * at a point.
 */
final class CharacteristicTask extends ReadingTask<Reading> {
  private final OperatorMatrix linear;
  private final Centre centre;
  private final boolean isIndicial;

  CharacteristicTask(Given given) {
    super(given);
    linear = linear(TaskKind.CHARACTERISTIC);
    centre = Centre.at(general().variable(), given.number("about").orElse(ZERO));
    isIndicial = !AuxiliaryEquation.isCharacteristic(linear);
    if (isIndicial && linear.size() > 1) {
      throw TaskException.at(
          "problem",
          "A system has a characteristic equation only if its coefficients are constant.");
    }
  }

  private String name() {
    return isIndicial ? "indicial equation" : "characteristic equation";
  }

  @Override
  public Sentence instruction() {
    return isIndicial
        ? Sentence.of("Find the {} at {}.", name(), SeriesFeedback.point(centre))
        : Sentence.of("Find the {}.", name());
  }

  /** For masses on springs, books also use the square of the rate, or a frequency. */
  @Override
  public Optional<Sentence> demand() {
    Symbol r = Symbol.of("lambda");
    return Optional.of(
            Sentence.of(
                "Give the equation for the {} of a solution with the factor {}.",
                r,
                EXP.of(r.times(general().variable()))))
        .filter(any -> linear.size() > 1 && general().order() > linear.size());
  }

  @Override
  BestReading<Reading> read(String answer) {
    return new BestReading<>(
        PolynomialText.read(answer, general()), UnaryOperator.identity(), Reading::readAs);
  }

  @Override
  Optional<Premise> premise(String answer) {
    Combination typed =
        Combination.of(
            read(answer).readings().usual().branches().get(0).difference(),
            general().parameters()::contains);
    return typed.letters().size() == 1
        ? Optional.of(new Premise.Characteristic(typed.formula(), typed.letters().get(0)))
        : Optional.empty();
  }

  @Override
  Key solve() {
    AuxiliaryEquation found =
        computed(
            () ->
                isIndicial
                    ? AuxiliaryEquation.indicial(linear, centre)
                    : AuxiliaryEquation.characteristic(linear));
    PolynomialKey key = new PolynomialKey(found.polynomial(), name(), general().parameters());
    return new Key(
        new Solution(
            found.steps(),
            List.of(Step.of(Sentence.of("The {}", name()), Sentence.Formula.of(found.written()))),
            List.of(),
            confirmed("Confirmed by a second route", found.evidence()),
            Notation.PLAIN.print(found.written())),
        markingUnlessRounded(typed -> key.with(typed.branches())));
  }
}
