package dev.wronski.solve.laplace;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Sentence.Relation;
import dev.wronski.problem.Step;
import dev.wronski.verify.transform.TransformCheck;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A function and its Laplace transform, confirmed by the defining integral. Both are laid out for
 * showing, and are not canonical.
 *
 * @param rates the transform holds where s exceeds all of these; empty if that depends on a given
 *     function
 * @param remarks what was assumed, and whatever else must be shown beside the result
 */
public record TransformPair(
    Expr function,
    Symbol t,
    Expr image,
    Symbol s,
    Optional<List<Expr>> rates,
    TransformCheck.Confirmation confirmation,
    List<Sentence> remarks,
    List<Step> steps) {

  TransformPair remarking(List<Sentence> more) {
    return new TransformPair(
        function,
        t,
        image,
        s,
        rates,
        confirmation,
        Stream.concat(remarks.stream(), more.stream()).toList(),
        steps);
  }

  /** Where the defining integral converges. */
  public Sentence convergence() {
    return rates
        .map(
            bounds ->
                bounds.isEmpty()
                    ? Sentence.of("all {}", s)
                    : Sentence.of(
                        "{}",
                        bounds.stream()
                            .map(bound -> Formula.of(s, Relation.GREATER, bound))
                            .toList()))
        .orElseGet(() -> Sentence.of("large {}", s));
  }
}
