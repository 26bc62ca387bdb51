package dev.wronski.solve.equilibria.location;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.normal.Atoms;
import dev.wronski.verify.equilibria.ExactSigns;
import java.util.ArrayList;
import java.util.List;

/**
 * Euclid's algorithm on polynomials whose coefficients, in ascending powers, are constants that
 * only their exact signs tell from zero.
 */
public record RemainderChain(ExactSigns signs) {
  /**
   * The two polynomials and their successive remainders, each negated as Sturm's theorem needs. The
   * last is their greatest common divisor.
   */
  public List<List<Expr>> of(List<Expr> first, List<Expr> second) {
    List<List<Expr>> chain = new ArrayList<>(List.of(trimmed(first)));
    List<Expr> next = trimmed(second);
    while (!next.isEmpty()) {
      List<Expr> dividend = chain.get(chain.size() - 1);
      chain.add(next);
      next = remainder(dividend, next).stream().map(Expr::negate).toList();
    }
    return chain;
  }

  private List<Expr> remainder(List<Expr> dividend, List<Expr> divisor) {
    List<Expr> rest = new ArrayList<>(dividend);
    while (rest.size() >= divisor.size()) {
      Expr multiple =
          Atoms.normal(rest.remove(rest.size() - 1).over(divisor.get(divisor.size() - 1)));
      int shift = rest.size() + 1 - divisor.size();
      for (int k = shift; k < rest.size(); k++) {
        rest.set(k, Atoms.normal(rest.get(k).minus(multiple.times(divisor.get(k - shift)))));
      }
    }
    return trimmed(rest);
  }

  private List<Expr> trimmed(List<Expr> p) {
    return !p.isEmpty() && signs.sign(p.get(p.size() - 1)) == 0
        ? trimmed(p.subList(0, p.size() - 1))
        : p;
  }
}
