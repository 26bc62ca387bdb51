package dev.wronski.notation.formula;

import dev.wronski.algebra.Rational;
import dev.wronski.problem.Sentence;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What a parser notes beside the formulas that it builds.
 *
 * @param decimals the numbers that were typed with a decimal point
 * @param functions the names that were read as given functions
 * @param ranges the outer ends of cases, beyond which the text says nothing
 */
public record Gathered(
    Set<Rational> decimals, Set<String> functions, List<Sentence.Formula> ranges) {
  public Gathered() {
    this(new LinkedHashSet<>(), new HashSet<>(), new ArrayList<>());
  }
}
