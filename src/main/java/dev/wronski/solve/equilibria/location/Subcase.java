package dev.wronski.solve.equilibria.location;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Assumption;
import dev.wronski.solve.Tried;
import dev.wronski.verify.equilibria.ExactSigns;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A case of a system of equations, on the way to its solutions.
 *
 * @param equations what must still be zero
 * @param values the unknowns that are solved for, in terms of the others
 * @param conditions what the letters must satisfy for the case to arise
 */
public record Subcase(List<Expr> equations, Map<Symbol, Expr> values, List<Assumption> conditions) {
  /** The case with other equations in place of one. */
  Subcase replacing(Expr equation, Expr... others) {
    return new Subcase(
        Stream.concat(Stream.of(others), equations.stream().filter(old -> !old.equals(equation)))
            .toList(),
        values,
        conditions);
  }

  Subcase assuming(List<Assumption> more) {
    return new Subcase(
        equations, values, Stream.concat(conditions.stream(), more.stream()).distinct().toList());
  }

  /** The case with values put in; empty if something then has no value. */
  Optional<Subcase> where(Map<Symbol, Expr> found, ExactSigns signs) {
    ExactSigns known = signs.assuming(conditions);
    return Tried.ifDefined(
        () -> {
          Map<Symbol, Expr> all = new LinkedHashMap<>();
          values.forEach((unknown, value) -> all.put(unknown, known.tidy(known.at(value, found))));
          all.putAll(found);
          return new Subcase(
              equations.stream().map(equation -> known.at(equation, found)).toList(),
              all,
              conditions);
        });
  }

  /** The value of each unknown; one that is free stands for itself. */
  public List<Expr> point(List<Symbol> unknowns) {
    return unknowns.stream().map(unknown -> values.getOrDefault(unknown, unknown)).toList();
  }

  /** The unknowns that an expression holds. */
  static List<Symbol> held(Expr expression, List<Symbol> unknowns) {
    return unknowns.stream().filter(expression::has).toList();
  }
}
