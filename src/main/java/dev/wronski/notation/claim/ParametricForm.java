package dev.wronski.notation.claim;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.claim.Claims.Claim;
import dev.wronski.notation.statement.Statement.Link;
import dev.wronski.notation.text.Source;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Problem;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An answer that gives both the variable and the unknown by a third letter, as x = C cos t, y = C
 * sin t does.
 *
 * @param abscissa the formula for the variable
 */
record ParametricForm(Problem problem, Claim abscissa, Symbol parameter) {
  /** The letters that may run along a curve, the likelier first. */
  private static final List<String> PARAMETERS =
      List.of("p", "t", "theta", "u", "s", "tau", "phi", "v", "q", "z", "w", "m", "lambda");

  /**
   * The form that the last formula for the variable and the claims make. It is empty if they share
   * no letter, so that the formula is only a substitution that was used on the way.
   *
   * @throws UnreadableException if they share one, but no curve can be made of them
   */
  static Optional<ParametricForm> of(
      Source source, Problem problem, List<Claim> abscissas, List<Claim> claims) {
    if (abscissas.isEmpty()) {
      return Optional.empty();
    }
    Claim abscissa = abscissas.get(abscissas.size() - 1);
    List<Claim> sharing =
        claims.stream()
            .filter(
                claim ->
                    !Collections.disjoint(
                        LetterRoles.foreign(claim.parts(), problem),
                        LetterRoles.foreign(abscissa.parts(), problem)))
            .toList();
    if (sharing.isEmpty()
        || claims.stream()
            .anyMatch(
                claim ->
                    claim.index() > sharing.get(sharing.size() - 1).index()
                        && claim.parts().has(problem.variable())
                        && claim.entry().link() != Link.OR
                        && !claim.entry().words().contains("singular"))) {
      return Optional.empty();
    }
    Claim ordinate = sharing.get(sharing.size() - 1);
    Optional<Symbol> parameter =
        PARAMETERS.stream()
            .map(Symbol::of)
            .filter(
                letter ->
                    !problem.parameters().contains(letter)
                        && !problem.general().varies(letter)
                        && abscissa.parts().has(letter)
                        && ordinate.parts().has(letter))
            .findFirst();
    if (parameter.isEmpty()
        || abscissas.size() > 1
        || ordinate.equations().size() > 1
        || !ordinate.equations().get(0).isExplicitFor(problem.unknown())) {
      throw source.error(
          abscissa.entry().statement().start(),
          "It is not clear how this belongs to the answer. Type one curve as "
              + problem.variable()
              + " = …, "
              + problem.unknown()
              + " = … in a letter such as p.");
    }
    return Optional.of(new ParametricForm(problem, abscissa, parameter.get()));
  }

  /**
   * The formulas for the variable and the unknown, and then any other solutions that are listed.
   */
  List<Equation> branches(List<Claim> claims) {
    Equation x = abscissa.equations().get(0);
    int last =
        IntStream.range(0, claims.size())
            .filter(i -> claims.get(i).parts().has(parameter))
            .max()
            .orElseThrow();
    Expr y =
        claims
            .get(last)
            .equations()
            .get(0)
            .right()
            .substituteAsGiven(Map.of(problem.variable(), x.right()));
    return Stream.concat(
            Stream.of(x, new Equation(problem.unknown(), y)),
            claims.stream().skip(last + 1L).flatMap(claim -> claim.equations().stream()))
        .toList();
  }
}
