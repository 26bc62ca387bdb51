package dev.wronski.verify.generality;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.verify.Given;
import dev.wronski.verify.sampling.Point;
import dev.wronski.verify.sampling.Probe;
import dev.wronski.verify.sampling.Setting;
import dev.wronski.verify.sampling.Setting.Reach;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

@Label("Ranges of values")
class RangeProperties {
  private static final Symbol C = Symbol.of("C");

  @Provide
  Arbitrary<String> formulas() {
    Arbitrary<String> outer =
        Arbitraries.of(
            "#^2",
            "#^3",
            "1/#",
            "#^(-2)",
            "sqrt#",
            "#^(2/3)",
            "#^(-1/3)",
            "sin#",
            "cos#",
            "tan#",
            "exp(#/9)",
            "ln#",
            "abs#",
            "sign#",
            "arctan#",
            "arcsin#",
            "tanh(#/9)",
            "# - 2",
            "2*C - #",
            "C*#");
    return outer
        .list()
        .ofMinSize(1)
        .ofMaxSize(3)
        .map(steps -> steps.stream().reduce("C", (u, f) -> f.replace("#", "(" + u + ")")));
  }

  @Property(seed = "1", tries = 1500)
  @Label("The range over an interval holds the value at each of its points")
  void rangeHoldsEveryValue(
      @ForAll("formulas") String formula,
      @ForAll @IntRange(min = -80, max = 80) int eighths,
      @ForAll @IntRange(max = 5) int below,
      @ForAll @IntRange(max = 5) int above) {
    double[] widths = {0, 0.125, 1, 2.5, 40, Double.POSITIVE_INFINITY};
    Setting setting = Given.setting("y' = 0");
    Expr expression = Given.typed(formula);
    Point point = Given.point("x = 0, C = " + eighths + "/8");
    Probe exact = setting.probe(point, Reach.NOWHERE, 0, at -> at.of(expression).value());
    Range interval = Range.of(eighths / 8.0 - widths[below], eighths / 8.0 + widths[above]);

    Range range =
        new RangeEvaluation(setting, Given.point("x = 0")).of(expression, Map.of(C, interval));

    assertThat(!exact.isDefined() || range.minus(Range.of(exact.value().re())).containsZero())
        .as("%s in %s", exact.value(), range)
        .isTrue();
  }
}
