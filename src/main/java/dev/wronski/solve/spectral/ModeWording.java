package dev.wronski.solve.spectral;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.WholeIndex;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.form.Equations;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Puts a family of eigenvalues into words and formulas.
 *
 * @param name what the problem calls the eigenvalue
 */
public record ModeWording(Expr name, Symbol unknown, Symbol variable, Symbol index) {
  /** The words that lead up to the {@link #formulas}. */
  public Sentence heading(Modes family) {
    return Sentence.of("{}:", lead(family));
  }

  /** The same without the colon. */
  Sentence lead(Modes family) {
    if (family instanceof Modes.Sequence sequence) {
      int first = sequence.first();
      return Sentence.of(
          "For {}, {}, {}, …", new Equation(index, Rational.of(first)), first + 1, first + 2);
    } else if (family instanceof Modes.Implicit implicit) {
      return implicit.isEndless()
          ? Sentence.of(
              "With the {}roots {} of {}",
              implicit.root().equals(name) ? "" : "positive ",
              numbered(implicit.root()),
              implicit.equation())
          : Sentence.of(
              implicit.roots().isEmpty()
                  ? "For each positive root {} of {}, if there is any"
                  : implicit.roots().size() == 1
                      ? "With the one positive root {} of {}"
                      : "For each positive root {} of {}",
              implicit.root(),
              implicit.equation());
    }
    return ((Modes.Single) family)
        .proviso()
        .map(proviso -> Sentence.of("If {}", proviso))
        .orElse(Sentence.of("An eigenvalue that stands apart"));
  }

  /** The eigenvalue, and then each eigenfunction. */
  public List<Formula> formulas(Modes family) {
    return formulas(family, Optional.<Object>of(index).filter(n -> family.isEndless()));
  }

  /** The same as part of a whole spectrum, in which the only one that stands apart is λ₀. */
  public List<Formula> formulas(Modes family, List<Modes> all) {
    boolean isZeroth =
        all.size() > 1
            && all.stream().filter(other -> !other.isEndless()).toList().equals(List.of(family));
    return isZeroth && family instanceof Modes.Single
        ? formulas(family, Optional.of(0))
        : formulas(family);
  }

  private List<Formula> formulas(Modes family, Optional<Object> subscript) {

    Map<Expr, Expr> names = new HashMap<>();
    if (subscript.isPresent()) {
      Stream.of(name.base(), unknown)
          .forEach(
              letter -> names.put(letter, SpareLetters.indexed((Symbol) letter, subscript.get())));
      if (family instanceof Modes.Implicit roots) {
        names.put(roots.root(), numbered(roots.root()));
      }
    }
    return Stream.concat(
            Stream.of(new Equation(name, family.eigenvalue()))
                .filter(value -> !value.left().equals(value.right())),
            family.functions().stream().map(function -> new Equation(unknown, inCases(function))))
        .map(
            line ->
                Equations.onBothSides(
                    line, side -> new WholeIndex(index).arranged(side).substituteAsGiven(names)))
        .map(Formula::of)
        .toList();
  }

  /** A sentence for each family of a spectrum. */
  public List<Sentence> sentences(List<Modes> all) {
    return all.stream()
        .map(family -> Sentence.of("{} {}.", heading(family), formulas(family, all)))
        .toList();
  }

  private Expr inCases(Expr function) {
    return Switches.occurIn(function, variable)
        ? Piecewise.of(function, NumberLine.of(variable)).map(Simplifier::simplify).asCases()
        : function;
  }

  private Symbol numbered(Symbol letter) {
    return SpareLetters.indexed(letter, index);
  }
}
