package dev.wronski.verify;

import static dev.wronski.verify.GeneralProblemTest.problem;
import static dev.wronski.verify.GeneralProblemTest.verdict;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.problem.GeneralProblem;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

@Label("Systems in pieces")
class GeneralProblemProperties {
  @Property(seed = "1", tries = 20)
  @Label("A solution of a system stays one when it is cut in two, unless one piece is moved")
  void aCutSolutionHoldsUnlessItsJunctionIsSpoiled(
      @ForAll @IntRange(min = 1, max = 5) int frequency,
      @ForAll @IntRange(min = -20, max = 20) int junction,
      @ForAll @IntRange(min = 1, max = 60) int digits) {
    GeneralProblem problem = problem("p = w y, q = -w x".replace("w", "" + frequency), null);
    String piece = "x = A sin(w t + B), y = A cos(w t + B)".replace("w", "" + frequency);
    String moved = piece.replace("B", "B + 10^(-" + digits + ")");
    assertThat(verdict(problem, piece + " ; " + junction + " ; " + piece)).isEqualTo("proved");
    assertThat(verdict(problem, piece + " ; " + junction + " ; " + moved)).contains("jumps");
  }
}
