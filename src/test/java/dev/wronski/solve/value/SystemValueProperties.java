package dev.wronski.solve.value;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.AnswerReader;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ProblemReader;
import dev.wronski.problem.Equation;
import dev.wronski.testkit.KnownProblem;
import dev.wronski.testkit.Problems;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

@Label("Values of systems")
class SystemValueProperties {
  @Provide
  Arbitrary<KnownProblem> systems() {
    return Problems.initialValueSystem(3);
  }

  @Property(seed = "153", tries = 10)
  @Label("A system that was built from its solution has that solution's values")
  void valuesAreThoseOfTheKnownSolution(@ForAll("systems") KnownProblem known) {
    List<Approximation> found = SystemValuesTest.values(known.problem(), "7/5", 15);
    List<Equation> solution =
        new AnswerReader(ProblemReader.readSystem(known.problem()), known.answer())
            .usual()
            .branches();
    for (int i = 0; i < found.size(); i++) {
      Expr exact = solution.get(i).right().substitute(Symbol.of("t"), Rational.of(7, 5));
      Numbers.assertRounds(found.get(i), Numbers.reference(Notation.PLAIN.print(exact), 15), 15);
    }
  }

  @Property(seed = "154", tries = 3)
  @Label("Predator and prey keep their first integral x − ln x + y − ln y")
  void theFirstIntegralIsKept(
      @ForAll @IntRange(min = 2, max = 4) int prey, @ForAll @IntRange(min = 1, max = 6) int time) {
    List<Approximation> found =
        SystemValuesTest.values(
            "x' = x(1 - y), y' = y(x - 1), y(0) = 1, x(0) = " + prey, String.valueOf(time), 20);
    String drift =
        "%1$s - ln(%1$s) + %2$s - ln(%2$s) - %3$d + ln(%3$d) - 1"
            .formatted(
                Numbers.found(found.get(0)).decimal(), Numbers.found(found.get(1)).decimal(), prey);
    assertThat(Math.abs(Double.parseDouble(Numbers.reference(drift, 5)))).isLessThan(2e-19);
  }
}
