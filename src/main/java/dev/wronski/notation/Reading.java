package dev.wronski.notation;

import dev.wronski.algebra.Rational;
import dev.wronski.api.Internal;
import dev.wronski.notation.text.Leftover;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * One way to read an answer.
 *
 * @param branches its equations, with each ± taken both ways
 * @param decimals the numbers that were typed as decimals
 * @param slip whether this reading supposes a slip, such as forgotten brackets. It cannot earn a
 *     mark, but if it is right the answer is not marked wrong either
 * @param restrictions what the answer states of its letters, such as C &gt; 0 or y(0) = y0
 * @param remarks how letters and units were taken, where that is not plain
 * @param leftovers what was passed over, and is not known to be harmless
 */
public record Reading(
    List<Equation> branches,
    Set<Rational> decimals,
    boolean slip,
    @Internal List<Sentence.Formula> restrictions,
    @Internal List<Sentence> remarks,
    @Internal List<Leftover> leftovers) {
  public Reading(List<Equation> branches, Set<Rational> decimals, boolean slip) {
    this(branches, decimals, slip, List.of(), List.of(), List.of());
  }

  @Internal
  public Reading {
    restrictions = List.copyOf(restrictions);
    remarks = List.copyOf(remarks);
    leftovers = List.copyOf(leftovers);
    branches = List.copyOf(branches);
    decimals = Collections.unmodifiableSet(new LinkedHashSet<>(decimals));
  }

  /**
   * Whether it is a curve in parametric form. Then the first two branches give the variable and the
   * unknown by a third letter.
   */
  @Internal
  public boolean isParametric(Problem problem) {
    return branches.size() > 1
        && branches.get(0).left().equals(problem.variable())
        && !branches.get(0).right().anyMatch(problem::isUnknown);
  }

  /** The answer printed back. */
  public String readAs(Notation notation) {
    return branches.stream()
        .map(notation.withDecimals(decimals)::print)
        .collect(Collectors.joining(", "));
  }
}
