package dev.wronski.solve.green;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.api.Internal;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * What came of looking for a Green's function G, with LG = δ(x - ξ) for the operator L as it was
 * typed.
 */
public sealed interface GreenResult {

  /**
   * A formula for each side of the diagonal.
   *
   * @param xi the symbol that stands for ξ
   * @param below G for x ≤ ξ
   * @param above G for x ≥ ξ
   * @param truncated whether these are built from truncated series
   * @param solution the solution of the forced problem through G, if it is forced and the integrals
   *     could be done
   * @param cases where the coefficients jump, the same G without steps, region by region
   */
  record Formulas(
      Symbol xi,
      Expr below,
      Expr above,
      boolean truncated,
      Optional<Equation> solution,
      Evidence evidence,
      List<Sentence> remarks,
      List<Step> steps,
      @Internal List<Case> cases)
      implements GreenResult {
    /** For coefficients without junctions. */
    public Formulas(
        Symbol xi,
        Expr below,
        Expr above,
        boolean truncated,
        Optional<Equation> solution,
        Evidence evidence,
        List<Sentence> remarks,
        List<Step> steps) {
      this(xi, below, above, truncated, solution, evidence, remarks, steps, List.of());
    }

    @Internal
    public Formulas {
      cases = List.copyOf(cases);
      remarks = List.copyOf(remarks);
      steps = List.copyOf(steps);
    }
  }

  /** G in one region of x and ξ. */
  @Internal
  record Case(Sentence.Formula region, Expr formula) {}

  /** G at one pair of points, with every digit right. */
  record Value(String digits, Evidence evidence) implements GreenResult {}

  /** There is no Green's function: the homogeneous problem has a solution other than zero. */
  record Resonant(Sentence explanation, Evidence evidence) implements GreenResult {}

  /** It was not found, for the reason given. */
  record NotFound(Sentence reason) implements GreenResult {}

  /** The wall-clock limit ended the work. */
  record TimedOut(Duration limit) implements GreenResult {}
}
