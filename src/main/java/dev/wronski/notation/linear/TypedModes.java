package dev.wronski.notation.linear;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Remainder;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Eigenvalues with their eigenfunctions, as an answer gives them.
 *
 * @param letter what the problem calls the eigenvalue
 */
public record TypedModes(
    Symbol letter, Symbol unknown, List<Group> groups, Set<Rational> decimals) {
  /** The values first, first + step, … of an index. */
  public record Run(Symbol index, int first, int step) {}

  /**
   * One eigenvalue, or one for each value of an index, with the functions that are given for it.
   */
  public record Group(Expr eigenvalue, List<Expr> functions, Optional<Run> run) {
    /** The member at a place, counted from 0. */
    public Group member(int place) {
      return run.map(values -> at(values.first() + place * values.step())).orElse(this);
    }

    /** The member with this index. */
    public Group at(int value) {
      return with(
          formula -> formula.substitute(run.orElseThrow().index(), Rational.of(value)),
          Optional.empty());
    }

    private Group with(UnaryOperator<Expr> change, Optional<Run> values) {
      return new Group(change.apply(eigenvalue), functions.stream().map(change).toList(), values);
    }
  }

  List<Expr> formulas() {
    return groups.stream()
        .flatMap(group -> Stream.concat(Stream.of(group.eigenvalue()), group.functions().stream()))
        .toList();
  }

  TypedModes with(UnaryOperator<Expr> change) {
    return new TypedModes(
        letter,
        unknown,
        groups.stream().map(group -> group.with(change, group.run())).toList(),
        decimals);
  }

  /** The answer printed back, with the range that each formula was taken to have. */
  public String readAs(Notation notation) {
    Notation typed = notation.withDecimals(decimals);
    return groups.stream()
        .map(
            group ->
                Stream.of(
                        Stream.of(new Equation(letter, group.eigenvalue())).map(typed::print),
                        group.functions().stream()
                            .map(function -> typed.print(new Equation(unknown, function))),
                        group.run().stream()
                            .map(
                                run ->
                                    typed.print(new Equation(run.index(), Rational.of(run.first())))
                                        + ", "
                                        + (run.first() + run.step())
                                        + ", "
                                        + typed.print(Remainder.DOTS)))
                    .flatMap(parts -> parts)
                    .collect(Collectors.joining(", ")))
        .collect(Collectors.joining("; "));
  }
}
