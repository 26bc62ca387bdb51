package dev.wronski.solve;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.api.Internal;
import dev.wronski.problem.Problem;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Says why a method for smooth formulas cannot take an equation, and which command can. */
@Internal
public enum Signpost {
  UNKNOWN_UNDER_INTEGRAL("the unknown under an integral", Function.VALUE_AT),
  GIVEN_FUNCTION("a function that is given only by name", Function.GIVEN),
  IMPULSE("an impulse", Function.DIRAC, Function.DIRAC_DERIVATIVE),
  STEP("a step or cases", Function.HEAVISIDE),
  FLOOR("a floor or a periodic definition", Function.FLOOR),
  INTEGRAL("an integral", Function.DEFINITE_INTEGRAL),
  SUM("a sum over an index", Function.SUM);

  private final String noun;

  @SuppressWarnings("ImmutableEnumChecker") // made by List.of
  private final List<Function> functions;

  Signpost(String noun, Function... functions) {
    this.noun = noun;
    this.functions = List.of(functions);
  }

  /** The first of these that a formula has. */
  public static Optional<Signpost> in(Expr formula) {
    return Stream.of(values())
        .filter(kind -> kind.functions.stream().anyMatch(formula::calls))
        .findFirst();
  }

  /** The first of these that a problem's equation has. */
  public static Optional<Signpost> in(Problem problem) {
    return in(problem.equation().difference());
  }

  public String noun() {
    return noun;
  }

  /** The refusal by a method, whose name starts the sentence. */
  public String refusal(String method) {
    return "%s cannot take an equation with %s. Use 'solve' for a formula%s."
        .formatted(method, noun, this == GIVEN_FUNCTION ? "" : ", or 'value' for numbers");
  }
}
