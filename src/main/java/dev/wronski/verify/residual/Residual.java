package dev.wronski.verify.residual;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Once;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.integration.ExactIntegrals;
import dev.wronski.verify.junctions.Lifespan;
import dev.wronski.verify.sampling.Family;
import dev.wronski.verify.sampling.Point;
import dev.wronski.verify.sampling.Setting;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** What is left of an equation along a family of curves, in balls and in exact terms. */
final class Residual {
  final Family family;

  /** The quantity that should vanish, written in the unknowns and their derivatives. */
  final Expr expression;

  final PrincipalBranches branches;
  final Lifespan lifespan;
  private final Supplier<Optional<Expr>> exact;
  private final Supplier<Optional<Expr>> cancelled;

  Residual(Family family, Expr expression) {
    this.family = family;
    this.expression = expression;
    this.branches = new PrincipalBranches(family, expression);
    this.lifespan = new Lifespan(family);
    this.exact = new Once<>(() -> family.substituteInto(expression));
    this.cancelled =
        new Once<>(
            () ->
                exact()
                    .map(ExactIntegrals::of)
                    .flatMap(NormalForm::of)
                    .map(NormalForm::expression));
  }

  /** The expression with the answer put in; empty if that is too long or undefined. */
  Optional<Expr> exact() {
    return exact.get();
  }

  /** The same, after all that exact algebra can cancel. */
  Optional<Expr> cancelled() {
    return cancelled.get();
  }

  boolean isProvedZero() {
    return exact().filter(family::provesZero).isPresent();
  }

  /**
   * Books take the a of arcsin(x/a) as positive without saying so; an |a| shows that it was not.
   */
  boolean reliesOnNegativeParameter(Point point) {
    Setting setting = family.setting;
    return setting.tacitlyPositive().stream().anyMatch(letter -> point.get(letter).signum() < 0)
        && !new Tuple(List.of(family.typed(), expression))
            .anyMatch(node -> Family.takesSign(node) && !setting.problem.varies(node));
  }

  /** The functions that stand in for given ones are positive, so they cannot tell |f| from f. */
  boolean reliesOnSignOfGiven() {
    Predicate<Expr> bendsGiven =
        node ->
            (Family.mayBend(node) || node.is(Function.HEAVISIDE) || node.is(Function.FLOOR))
                && node.calls(Function.GIVEN);
    return family.typed().anyMatch(bendsGiven)
        || family.setting.problem.equations().stream()
            .anyMatch(equation -> equation.difference().anyMatch(bendsGiven));
  }

  /** Whether the answer may fail at or beyond a corner that neither a proof nor sampling sees. */
  boolean hidesCorner(boolean isProved) {
    Expr answer = family.typed();
    if (!answer.anyMatch(Binding::binds)) {
      return false;
    }
    HiddenCorners corners = new HiddenCorners(family.setting.x, expression.canonical());
    // An integral is continuous, so for the first order a proof between its corners is enough.
    boolean bodiesCount =
        !isProved || family.setting.problem.order() > 1 || answer.calls(Function.SUM);
    return corners.occurAtValues(answer)
        || (bodiesCount && corners.occurInBodies(answer))
        || (!isProved && corners.occurFarOut(answer.canonical()));
  }
}
