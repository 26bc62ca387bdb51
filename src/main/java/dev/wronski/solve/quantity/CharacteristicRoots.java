package dev.wronski.solve.quantity;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Root;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.OperatorMatrix;
import dev.wronski.solve.linear.Roots;
import dev.wronski.verify.identity.Identity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * The eigenvalues of a linear system with constant coefficients.
 *
 * @param values each as often as it is repeated
 * @param evidence whether their linear factors multiply to the characteristic polynomial
 */
public record CharacteristicRoots(
    AuxiliaryEquation equation, List<Expr> values, Evidence evidence) {
  public static CharacteristicRoots of(OperatorMatrix linear) {
    AuxiliaryEquation equation = AuxiliaryEquation.characteristic(linear);
    Map<Root, Integer> roots =
        Roots.forShowing(AuxiliaryEquation.sheet(linear).assumptions()).of(equation.polynomial());
    List<Expr> values = new ArrayList<>();
    roots.forEach(
        (root, count) -> Collections.nCopies(count, root.written()).forEach(values::addAll));
    Expr product =
        Expr.product(
            values.stream().map(value -> equation.letter().minus(value.canonical())).toList());
    return new CharacteristicRoots(
        equation,
        List.copyOf(values),
        Identity.holds(equation.evidence())
            ? new Identity(List.of(), Rational.ONE)
                .of(product, equation.polynomial().monic().at(equation.letter()))
            : equation.evidence());
  }
}
