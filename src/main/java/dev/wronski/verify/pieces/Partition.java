package dev.wronski.verify.pieces;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Candidate;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.piecewise.Impulse;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * An answer in smooth pieces, with what the problem demands on and between them.
 *
 * @param equations the problem's, as they read on each piece
 * @param jumps for each junction, the parts of the state that must jump, and by how much
 * @param surplus the answer's own impulses, less those that a solution has
 */
record Partition(
    Candidate answer,
    List<List<Equation>> equations,
    List<Map<Symbol, Expr>> jumps,
    List<Impulse> surplus) {
  /** For a problem that is not cut, and has no impulse. */
  static Partition of(GeneralProblem problem, Candidate answer) {
    return new Partition(
        answer,
        Collections.nCopies(answer.pieces().size(), problem.equations()),
        Collections.nCopies(answer.junctions().size(), Map.of()),
        List.of());
  }
}
