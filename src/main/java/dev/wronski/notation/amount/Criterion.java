package dev.wronski.notation.amount;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Sentence.Relation;
import java.util.List;

/**
 * Comparisons joined by "and" and "or", such as c^2 &lt; 4 m k and c &gt; 0.
 *
 * @param cases it holds if every comparison of one case does. None stands for "otherwise"
 */
public record Criterion(List<List<Formula>> cases) {
  public static final Criterion OTHERWISE = new Criterion(List.of());
  private static final List<Relation> RELATIONS = List.of(Relation.values());

  /** One tree, into which the parameters of a variant are put as into any other formula. */
  public Expr asTree() {
    return new Tuple(
        cases.stream()
            .<Expr>map(all -> new Tuple(all.stream().map(Criterion::tree).toList()))
            .toList());
  }

  private static Expr tree(Formula comparison) {
    return new Tuple(
        List.of(
            new Tuple(comparison.sides()), Rational.of(RELATIONS.indexOf(comparison.relation()))));
  }

  /** The inverse of {@link #asTree}. */
  public static Criterion ofTree(Expr tree) {
    return new Criterion(
        tree.parts().stream()
            .map(all -> all.parts().stream().map(Criterion::comparison).toList())
            .toList());
  }

  private static Formula comparison(Expr tree) {
    return new Formula(
        tree.parts().get(0).parts(), RELATIONS.get(((Rational) tree.parts().get(1)).intValue()));
  }

  public List<Formula> comparisons() {
    return cases.stream().flatMap(List::stream).toList();
  }
}
