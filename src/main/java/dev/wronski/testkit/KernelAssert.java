package dev.wronski.testkit;

import static dev.wronski.testkit.OdeAssertions.WRONSKI;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.formula.TypedFormula;
import dev.wronski.problem.Problem;
import dev.wronski.solve.green.Green;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.assertj.core.api.AbstractAssert;

/** Assertions on a function of x and ξ that has a formula for each side of x = ξ. */
public final class KernelAssert extends AbstractAssert<KernelAssert, List<String>> {
  private static final Symbol XI = Symbol.of("xi");

  KernelAssert(String below, String above) {
    super(List.of(below, above), KernelAssert.class);
  }

  /**
   * Each side solves the homogeneous equation, the conditions hold, and at ξ the sides join with
   * the jump that makes the left side of the equation δ(x − ξ).
   *
   * @throws IllegalArgumentException if this is no linear two-point problem
   */
  public KernelAssert isGreensFunctionOf(String problem) {
    Problem read = WRONSKI.read(problem).problem();
    Optional<String> objection = WRONSKI.within(() -> objection(read), Optional::of);
    if (objection.isPresent()) {
      throw failure(
          "%nExpecting%n  %s  for x <= xi%n  %s  for x >= xi%nto be the Green's function of%n "
              + " %s%nbut %s.",
          actual.get(0), actual.get(1), problem, objection.get());
    }
    return this;
  }

  private Optional<String> objection(Problem problem) {
    Set<Symbol> letters = new HashSet<>(problem.parameters());
    letters.addAll(List.of(XI, problem.variable()));
    List<Expr> sides = new ArrayList<>();
    for (String side : actual) {
      try {
        List<Expr> values = TypedFormula.read(side, problem.variable(), letters).values();
        if (values.size() > 1 || !letters.containsAll(values.get(0).symbols())) {
          return Optional.of("a side is not one formula in " + problem.variable() + " and xi");
        }
        sides.add(values.get(0));
      } catch (UnreadableException malformed) {
        return Optional.of("a side cannot be read. " + malformed.withCaret());
      }
    }
    return Green.objection(problem, XI, sides.get(0), sides.get(1));
  }
}
