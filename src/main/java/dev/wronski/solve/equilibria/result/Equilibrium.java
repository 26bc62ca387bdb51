package dev.wronski.solve.equilibria.result;

import dev.wronski.algebra.Expr;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.equilibria.EquilibriumKind;
import dev.wronski.verify.equilibria.Stability;
import java.util.List;
import java.util.Optional;

/**
 * An isolated equilibrium.
 *
 * @param at its coordinates, which may hold the problem's letters
 * @param isExact if not, some coordinates, and what follows from them, are fractions that agree
 *     with the true values to 30 digits
 * @param conditions what the letters must satisfy for it to exist
 * @param linearPart none where the rates have no derivative
 * @param behaviour what holds for all values of the letters that are allowed
 * @param cases what holds for some of them, if that says more
 */
public record Equilibrium(
    List<Expr> at,
    boolean isExact,
    List<Sentence.Formula> conditions,
    Optional<LinearPart> linearPart,
    Behaviour behaviour,
    List<Case> cases) {
  /** The behaviour where the letters satisfy some inequalities. */
  public record Case(List<Sentence.Formula> conditions, Behaviour behaviour) {
    public Case {
      conditions = List.copyOf(conditions);
    }
  }

  public Equilibrium {
    at = List.copyOf(at);
    conditions = List.copyOf(conditions);
    cases = List.copyOf(cases);
  }

  public Optional<EquilibriumKind> kind() {
    return behaviour.kind();
  }

  public Stability stability() {
    return behaviour.stability();
  }
}
