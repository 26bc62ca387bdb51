package dev.wronski.solve.spectral;

import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.Wronski;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.WholeIndex;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Computed;
import dev.wronski.verify.identity.Identity;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds spectra for tests, and compares formulas. */
final class Spectra {
  private static final Wronski WRONSKI = new Wronski();

  private Spectra() {}

  static Computed<Spectrum> computed(String problem) {
    return WRONSKI.spectrum(WRONSKI.read(problem).problem(), Optional.empty(), 8);
  }

  static Spectrum of(String problem) {
    Computed<Spectrum> result = computed(problem);
    return result.found().orElseThrow(() -> new AssertionError(result));
  }

  /** Each family as its eigenvalue and its eigenfunctions, or as its equation. */
  static String text(Spectrum spectrum) {
    WholeIndex whole = new WholeIndex(spectrum.index());
    return spectrum.families().stream()
        .map(
            family ->
                family instanceof Modes.Implicit roots
                    ? Notation.TEXT.print(roots.equation())
                    : Stream.concat(Stream.of(family.eigenvalue()), family.functions().stream())
                        .map(formula -> Notation.TEXT.print(whole.arranged(formula)))
                        .collect(Collectors.joining(", ")))
        .collect(Collectors.joining("; "));
  }

  static boolean areEqual(Expr one, Expr other) {
    return Identity.holds(new Identity(List.of(), ONE).of(one, other));
  }
}
