package dev.wronski.notation.points;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Sentence;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * A point of an answer, or a family such as (nπ, 0), with what is said of it.
 *
 * @param indices the letters that run through all the integers
 */
public record LabelledPoint(List<Expr> at, List<Symbol> indices, Set<Trait> traits) {
  public LabelledPoint {
    at = List.copyOf(at);
    indices = List.copyOf(indices);
    traits = Collections.unmodifiableSortedSet(new TreeSet<>(traits));
  }

  /**
   * Coordinates in brackets, within a sentence. With any relation but equality they are decimals.
   */
  public static Sentence sentence(List<? extends Expr> coordinates, Sentence.Relation relation) {
    return Sentence.of(
        "(" + String.join(", ", Collections.nCopies(coordinates.size(), "{}")) + ")",
        coordinates.stream()
            .map(value -> new Sentence.Formula(List.of(value), relation))
            .toArray());
  }

  /** It is read back as the same point. */
  public String print(Notation notation) {
    String words =
        traits.stream()
            .filter(
                trait ->
                    trait != Trait.NODE
                        || traits.stream().noneMatch(other -> other.words().endsWith(" node")))
            .map(Trait::words)
            .collect(Collectors.joining(" "));
    String coordinates = at.stream().map(notation::print).collect(Collectors.joining(", "));
    return (at.size() == 1 ? coordinates : "(" + coordinates + ")")
        + (words.isEmpty()
            ? ""
            : notation.equals(Notation.LATEX) ? "\\ \\text{" + words + "}" : " " + words);
  }
}
