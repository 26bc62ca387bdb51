package dev.wronski.solve.system.reduction;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Assumption;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Tried;
import dev.wronski.solve.Way;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.form.Equations;
import dev.wronski.solve.system.SystemSolution;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Carries each solution of a first part on to solutions of the whole system, so that none is lost
 * in silence. It follows the families, the singular solutions, and the values and signs of the
 * constants that the later work rules out: x' = 0, y' = cos(xt) divides by C1, so x = 0 is a case.
 *
 * @param unknowns all of them
 * @param first those of the first part
 * @param continuation finds the whole solutions that begin with some formulas for those
 */
record Branches(
    List<Symbol> unknowns,
    List<Symbol> first,
    BiFunction<List<Expr>, Subproblems, SystemSolution> continuation,
    Subproblems parts) {
  /** Each equation may double the number of families. */
  private static final int MOST_FAMILIES = 16;

  /**
   * It may double the special cases too, so those are followed only if so few unknowns are left.
   */
  private static final int MOST_LEFT = 3;

  /** The whole solutions, from those of the first part that count. */
  SystemSolution follow(SystemSolution start, Predicate<List<Expr>> counts) {
    Worksheet sheet = parts.sheet();
    int constants = sheet.constants().size();
    List<List<Expr>> beginnings = start.families().stream().filter(counts).toList();
    List<List<Expr>> families = new ArrayList<>();
    List<List<Expr>> singular = new ArrayList<>();
    for (List<Expr> beginning : beginnings) {
      sheet.keepConstants(constants);
      SystemSolution whole = continuation.apply(beginning, parts);
      families.addAll(whole.families());
      singular.addAll(whole.singular());
      if (families.size() > MOST_FAMILIES) {
        throw new DeadEndException("it has more than " + MOST_FAMILIES + " families of solutions");
      }
    }
    if (families.isEmpty()) {
      throw new DeadEndException("it comes to a formula that has no value");
    }
    Stream.concat(excluded(beginnings).stream(), start.singular().stream())
        .filter(counts)
        .distinct()
        .forEachOrdered(special -> singular.addAll(fromSpecial(special, constants)));
    for (Assumption made : sheet.assumptions().made()) {
      if (made.sign() != 0
          && made.quantity().anyMatch(sheet.constants().subList(0, constants)::contains)) {
        sheet.remark(inCase(new Assumption(made.quantity(), -made.sign()), beginnings, constants));
      }
    }
    return new SystemSolution(families, singular.stream().distinct().toList(), start.isFitted());
  }

  private List<List<Expr>> fromSpecial(List<Expr> special, int constants) {
    return parts.branch(
        constants,
        Equations.paired(first, special),
        scrap ->
            unknowns.size() - first.size() > MOST_LEFT
                ? Optional.empty()
                : Optional.of(continuation.apply(special, parts.on(scrap))));
  }

  /**
   * The members of the families for which a constant has a value that the later work has ruled out.
   */
  private List<List<Expr>> excluded(List<List<Expr>> families) {
    List<List<Expr>> members = new ArrayList<>();
    for (Assumption made : parts.sheet().assumptions().made()) {
      for (List<Expr> family : families) {
        Expr formulas = new Tuple(family);
        parts.sheet().constants().stream()
            .filter(constant -> made.quantity().has(constant) && formulas.has(constant))
            .limit(1)
            .flatMap(
                constant ->
                    Isolation.solve(made.quantity(), constant).stream()
                        .filter(value -> !value.has(Constant.I))
                        .flatMap(
                            value ->
                                Tried.ifDefined(() -> formulas.substitute(constant, value).parts())
                                    .stream()))
            .forEach(members::add);
      }
    }
    return members;
  }

  /** The remark on the sign of a constant that the later work did not take. */
  private Sentence inCase(Assumption opposite, List<List<Expr>> beginnings, int constants) {
    Way<List<Sentence>> work =
        scrap -> {
          scrap.assumptions().include(opposite);
          List<Sentence> solutions = new ArrayList<>();
          for (List<Expr> beginning : beginnings) {
            scrap.keepConstants(constants);
            SystemSolution whole = continuation.apply(beginning, parts.on(scrap));
            Stream.concat(whole.families().stream(), whole.singular().stream())
                .forEach(
                    family ->
                        solutions.add(
                            Sentence.of(
                                "If {}, then {} solve it.",
                                opposite.formula(),
                                Equations.paired(unknowns, family))));
          }
          return Optional.of(solutions);
        };
    return parts
        .sheet()
        .aside(work)
        .map(Sentence::join)
        .orElseGet(() -> Sentence.of("The case {} is not worked out here.", opposite.formula()));
  }
}
