package dev.wronski.course.task;

import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import dev.wronski.notation.linear.ModeText;
import dev.wronski.notation.linear.TypedModes;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.spectral.ListedModes;
import dev.wronski.solve.spectral.Spectrum;
import dev.wronski.verify.linear.SpectrumKey;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * All the eigenvalues of a boundary value problem with their eigenfunctions, as formulas in an
 * index.
 */
final class EigenfunctionsTask extends ReadingTask<TypedModes> {
  private static final int DIGITS = 6;

  private final Symbol letter;

  EigenfunctionsTask(Given given) {
    super(given);
    try {
      letter = Spectrum.letterOf(equation());
    } catch (IllegalArgumentException unfit) {
      throw TaskException.at("problem", String.valueOf(unfit.getMessage()));
    }
  }

  @Override
  public Sentence instruction() {
    return Sentence.of("Find all the eigenvalues {} and their eigenfunctions.", letter);
  }

  @Override
  public Optional<Sentence> demand() {
    Symbol n = Symbol.of(equation().parameters().contains(Symbol.of("n")) ? "j" : "n");
    return Optional.of(
        Sentence.of(
            "Give {} and {} as formulas in {}. State its range unless that is {}, and list any"
                + " eigenvalue that they leave out.",
            letter,
            equation().unknown(),
            n,
            Sentence.Formula.of(n, Sentence.Relation.AT_LEAST, ONE)));
  }

  @Override
  BestReading<TypedModes> read(String answer) {
    return new BestReading<>(
        ModeText.read(answer, equation(), letter), UnaryOperator.identity(), TypedModes::readAs);
  }

  @Override
  Key solve() {
    Spectrum spectrum = result(wronski.spectrum(equation(), Optional.of(letter), DIGITS));
    ListedModes listed =
        ListedModes.of(spectrum)
            .orElseThrow(
                () ->
                    TaskException.at(
                        "problem",
                        "The eigenvalues have no formula in an index. Set the task 'eigenvalue',"
                            + " which asks for one of them as a number."));
    return new Key(
        new Solution(
            spectrum.steps(),
            listed.answer(),
            spectrum.remarks(),
            spectrum.verification(),
            listed.typed().readAs(Notation.PLAIN)),
        markingUnlessRounded(new SpectrumKey(equation(), letter, listed.first())::with));
  }
}
