package dev.wronski.solve.equilibria.stability;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.solve.equilibria.result.AutonomousSystem;
import dev.wronski.verify.equilibria.Stability;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Shows that an equilibrium is unstable by a way out of it. */
record Escape(Neighbourhood near) {
  /**
   * A line through the point that solutions stay on and move outwards along: an axis, or in the
   * plane a diagonal.
   */
  Optional<Ruling> invariantLine() {
    AutonomousSystem system = near.system();
    List<List<Expr>> directions =
        new ArrayList<>(Matrix.identity(Arithmetic.expressions(), system.size()).rows());
    if (system.size() == 2) {
      directions.addAll(
          List.of(List.of(Rational.ONE, Rational.ONE), List.of(Rational.ONE, Rational.MINUS_ONE)));
    }
    for (List<Expr> direction : directions) {
      int lead = direction.indexOf(Rational.ONE);
      Symbol x = near.coordinate(lead);
      List<Expr> rates =
          system.where(system.valuesAt(direction.stream().map(x::times).toList())).rates();
      Expr speed = rates.get(lead);
      if (IntStream.range(0, system.size())
              .allMatch(
                  i -> NormalForm.provesZero(rates.get(i).minus(speed.times(direction.get(i)))))
          && near.lowestTerm(speed, x).filter(term -> !term.attracts(near.signs())).isPresent()) {
        return Ruling.of(
            Stability.UNSTABLE,
            "Solutions stay on the line through the point along {}, where {}, and so they leave on"
                + " at least one side.",
            Tuple.column(direction),
            Formula.equal(x.withPrimes(1), near.shown(speed)));
      }
    }
    return Optional.empty();
  }

  /** A coordinate whose rate has one sign all round the point moves steadily away from it. */
  Optional<Ruling> drift() {
    return IntStream.range(0, near.system().size())
        .boxed()
        .flatMap(
            i ->
                LocalSign.of(near.rate(i), near)
                    .filter(local -> local.zeros() == LocalSign.Zeros.ONLY_THE_ORIGIN)
                    .flatMap(
                        local ->
                            Ruling.of(
                                Stability.UNSTABLE,
                                "{} has one sign all round the point, so solutions drift away.",
                                near.coordinate(i).withPrimes(1)))
                    .stream())
        .findFirst();
  }
}
