package dev.wronski.solve.equilibria.stability;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.algebra.normal.Atoms;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.Tried;
import dev.wronski.solve.equilibria.location.Subcase;
import dev.wronski.solve.equilibria.result.AutonomousSystem;
import dev.wronski.verify.equilibria.ExactSigns;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;

/**
 * What solutions near a line, curve or surface of equilibria do. Each direction along it has the
 * eigenvalue zero, so the others decide.
 */
public record SetStability(AutonomousSystem system, ExactSigns signs) {
  private static final int TRIALS = 64;

  /** A sentence on it, if something can be said. */
  public Optional<Sentence> of(Subcase set) {
    if (!set.equations().isEmpty() && !hasAPoint(set.equations())) {
      return Optional.of(Sentence.of("It is not proved that there is such a point."));
    }
    int across = set.values().size() + set.equations().size();
    if (across == 0
        || new Tuple(system.rates())
            .anyMatch(
                node ->
                    node.is(Function.ABS)
                        || (node instanceof Call call && call.function().jumps()))) {
      return Optional.empty();
    }
    Matrix<Expr> jacobian =
        Matrix.ofRows(Arithmetic.expressions(), system.jacobian())
            .map(new ExactEntries(signs), entry -> signs.at(entry, set.values()));
    List<Expr> characteristic =
        jacobian.characteristicPolynomial().stream()
            .map(coefficient -> reduced(coefficient, set.equations()))
            .toList();
    if (characteristic.stream().allMatch(signs::isConstant)) {
      EigenvalueSigns.Count count = new EigenvalueSigns(characteristic, signs).count();
      boolean shears =
          system.size() == 2
              && count.negative() == 0
              && jacobian.rank() == 1
              && system.jacobian().stream().flatMap(List::stream).allMatch(signs::isConstant);
      return count.positive() > 0 || count.negative() == across
          ? Optional.of(verdict(count.positive() > 0))
          : shears
              ? Optional.of(
                  Sentence.of(
                      "Other solutions slide along it at a constant speed, so all its points are"
                          + " unstable."))
              : Optional.empty();
    } else if (across > 1) {
      List<Expr> others =
          new EigenvalueSigns(characteristic, signs)
              .values().stream().filter(value -> !value.isZero()).toList();
      return others.isEmpty()
          ? Optional.empty()
          : Optional.of(Sentence.of("The eigenvalues on it that are not zero are {}.", others));
    }
    Expr trace = signs.tidy(characteristic.get(system.size() - 1).negate());
    return Optional.of(
        Signs.of(trace) != 0 && trace.terms().stream().anyMatch(Rational.class::isInstance)
            ? verdict(Signs.of(trace) > 0)
            : Sentence.of(
                "The eigenvalue across it is {}, so it attracts nearby solutions where that is"
                    + " negative, and repels them where that is positive.",
                trace));
  }

  private static Sentence verdict(boolean grows) {
    return Sentence.of(
        grows
            ? "An eigenvalue has a positive real part, so all its points are unstable."
            : "It attracts: each solution that starts near it tends to one of its points.");
  }

  /** The shortest of the remainders on division by an equation of the set. */
  private Expr reduced(Expr function, List<Expr> equations) {
    List<Expr> forms = new ArrayList<>(List.of(function));
    for (Expr equation : equations) {
      for (Symbol x : system.state()) {
        Polynomial.in(equation, x)
            .filter(divisor -> divisor.degree() > 0 && divisor.leading() instanceof Rational)
            .flatMap(
                divisor ->
                    Polynomial.in(function, x)
                        .map(dividend -> dividend.divide(divisor).remainder().at(x)))
            .ifPresent(forms::add);
      }
    }
    return Collections.min(forms, Comparator.comparingInt(Expr::size));
  }

  /**
   * Whether all the equations hold at a trial point, or the only one is a polynomial that takes
   * both signs.
   */
  private boolean hasAPoint(List<Expr> equations) {
    Random random = new Random(1);
    Set<Integer> seen = new HashSet<>();
    boolean isPolynomial =
        equations.size() == 1
            && system.state().stream()
                .allMatch(x -> Atoms.coefficients(equations.get(0), x).isPresent());
    for (int count = 0; count < TRIALS; count++) {
      Rational scale = count == 0 ? Rational.ZERO : Rational.TWO.raise(count % 8 - 2);
      Map<Symbol, Expr> trial =
          system.valuesAt(
              system.state().stream().map(x -> scale.times(random.nextInt(9) - 4)).toList());
      List<Integer> found =
          equations.stream()
              .flatMap(
                  equation ->
                      Tried.ifDefined(() -> signs.knownSign(signs.at(equation, trial)))
                          .flatMap(sign -> sign)
                          .stream())
              .toList();
      seen.addAll(found);
      if (found.equals(Collections.nCopies(equations.size(), 0))
          || (isPolynomial
              && (seen.containsAll(Set.of(-1, 1)) || hasOddDegree(equations.get(0))))) {
        return true;
      }
    }
    return false;
  }

  private boolean hasOddDegree(Expr polynomial) {
    return system.state().stream()
        .anyMatch(x -> Atoms.coefficients(polynomial, x).orElseThrow().size() % 2 == 0);
  }
}
