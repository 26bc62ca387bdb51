package dev.wronski.notation.print;

import static dev.wronski.algebra.Rational.MINUS_ONE;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Tuple;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A formula that was typed in cases. It is kept as a sum of steps, so that nothing else needs to
 * know of cases: each piece is multiplied by its window H(t − a)·H(b − t), which is 1 between a and
 * b. The window is a factor of its own, by which the printer knows to show cases again.
 */
public final class Windows {
  private Windows() {}

  /**
   * The sum of the pieces in their windows. The first and the last window are open at their outer
   * ends.
   *
   * @param subject what the cases compare with the junctions, which is usually the variable
   */
  public static Expr sum(List<Expr> pieces, List<Expr> junctions, Expr subject) {
    List<Expr> terms = new ArrayList<>();
    for (int piece = 0; piece < pieces.size(); piece++) {
      List<Expr> steps = new ArrayList<>();
      if (piece > 0) {
        steps.add(step(subject, junctions.get(piece - 1)));
      }
      if (piece < junctions.size()) {
        steps.add(step(junctions.get(piece), subject));
      }
      terms.add(new Product(List.of(pieces.get(piece), new Product(steps))));
    }
    return junctions.isEmpty() ? pieces.get(0) : new Sum(terms);
  }

  private static Expr step(Expr larger, Expr smaller) {
    return Call.asGiven(
        Function.HEAVISIDE, new Sum(List.of(larger, new Product(List.of(MINUS_ONE, smaller)))));
  }

  /** The call of {@link Function#CASES} that shows such a sum; empty for any other formula. */
  public static Optional<Call> asCases(Expr formula) {
    List<Expr> terms = formula.terms();
    if (terms.size() < 2 || !terms.stream().allMatch(Windows::isWindowed)) {
      return Optional.empty();
    }
    List<Expr> junctions =
        terms.stream().limit(terms.size() - 1L).map(term -> sides(term).get(0)).toList();
    List<Expr> pieces = terms.stream().map(term -> term.factors().get(0)).toList();
    Expr subject = sides(terms.get(0)).get(1).factors().get(1);
    List<Expr> ends = new ArrayList<>(junctions);
    ends.add(0, Constant.INFINITY.negate());
    ends.add(Constant.INFINITY);
    return sum(pieces, junctions, subject).equals(formula)
        ? Optional.of(Call.asGiven(Function.CASES, new Tuple(pieces), new Tuple(ends), subject))
        : Optional.empty();
  }

  private static boolean isWindowed(Expr term) {
    return term.factors().size() == 2
        && term.factors().get(1) instanceof Product window
        && window.factors().stream().allMatch(step -> step.is(Function.HEAVISIDE))
        && sides(term).size() == 2
        && sides(term).get(1).factors().size() == 2;
  }

  /** The terms of the argument of a window's last step. */
  private static List<Expr> sides(Expr term) {
    List<Expr> steps = term.factors().get(1).factors();
    return steps.get(steps.size() - 1).parts().get(0).terms();
  }
}
