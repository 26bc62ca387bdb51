package dev.wronski.notation.linear;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.notation.Reading;
import dev.wronski.notation.statement.Entry;
import dev.wronski.notation.statement.Statement;
import dev.wronski.notation.text.Readings;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Source;
import dev.wronski.notation.text.Spellings;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Reads a characteristic equation, such as "p(r) = r² − 9 = (r − 3)(r + 3) = 0, so r = ±3". A
 * polynomial alone stands for its equation, and the roots beside it are working.
 */
public final class PolynomialText {
  private static final Pattern TERMS =
      Jottings.words(
          "characteristic|auxiliary|indicial|equation|polynomial|eqn?\\.?|char\\.?|aux\\.?|factor(?:ed|ing|s)|root|discriminant");
  private static final Pattern DETERMINANT =
      Pattern.compile("(?s)\\\\?(?i:det).*|\\|.*\\||\\\\begin\\{vmatrix.*");
  private static final Pattern NAMED_DETERMINANT =
      Pattern.compile("\\\\?\\b(?i:det)\\b ?(?=[(\\[A\\\\])");

  private PolynomialText() {}

  /**
   * The equations that the answer states, in every way that they could be meant.
   *
   * @throws UnreadableException if the text is malformed or beyond a limit
   */
  public static Readings<Reading> read(String text, GeneralProblem problem) {
    Scope scope = Scope.of(Scope.Part.ANSWER, problem.variable(), problem.parameters());
    Source source =
        Jottings.withoutTerms(Spellings.unify(text), TERMS).replace(NAMED_DETERMINANT, "det");
    return new Readings<>(source, choices -> read(new Jottings(source, scope, choices), problem));
  }

  private static Reading read(Jottings jottings, GeneralProblem problem) {
    // The p0 and q0 of an indicial equation may be given beside it.
    jottings.define(entry -> entry.name().filter(name -> name.matches("[pq]0")).isPresent());
    boolean hasEquation =
        jottings.entries.stream()
            .anyMatch(entry -> entry.sides().size() > 1 && entry.label().isEmpty());
    Map<Entry, List<Equation>> claims = new LinkedHashMap<>();
    for (Entry entry : jottings.entries) {
      List<Statement.Side> sides =
          hasEquation && entry.sides().size() == 1 ? List.of() : withoutName(entry);
      // What cannot be read is working before the equation. After it, it may be a correction.
      boolean mayBeWorking = claims.isEmpty() || entry.label().isPresent();
      if (!sides.isEmpty()
          && (!mayBeWorking
              || sides.stream().allMatch(side -> jottings.legible(side).isPresent()))) {
        List<Expr> chain = sides.stream().map(side -> jottings.read(side).get(0)).toList();
        if (!isSubstitution(new Tuple(chain), jottings, problem)
            && (sides.size() == entry.sides().size() || !new Tuple(chain).symbols().isEmpty())) {
          claims.put(entry, equations(chain));
        }
      }
    }
    if (claims.values().stream().anyMatch(PolynomialText::isMoreThanARoot)) {
      claims.values().removeIf(equations -> !isMoreThanARoot(equations));
    }
    jottings.settle(
        List.copyOf(claims.keySet()), "Type the equation in one letter, as in r^2 + 3r + 2 = 0.");
    return new Reading(
        claims.values().stream().flatMap(List::stream).distinct().toList(),
        jottings.decimals(),
        false);
  }

  /**
   * The sides without a name such as p(r) or det(A − λI). The r(r − 1) of an equation is no name.
   */
  private static List<Statement.Side> withoutName(Entry entry) {
    String rest =
        entry.sides().stream().skip(1).map(Statement.Side::text).collect(Collectors.joining());
    boolean named =
        entry
            .label()
            .filter(
                label ->
                    label.arguments().isEmpty()
                        ? label.name().matches("[pPfFQ]|chi") && !rest.contains(label.name())
                        : label
                            .argument()
                            .filter(letter -> !letter.name().equals(label.name()))
                            .isPresent())
            .isPresent();
    return entry.sides().stream()
        .skip(named ? 1 : 0)
        .filter(side -> !DETERMINANT.matcher(side.text()).matches())
        .toList();
  }

  /** Whether it holds the variable beside another letter, as y = e^(rx) does. */
  private static boolean isSubstitution(Expr formulas, Jottings jottings, GeneralProblem problem) {
    return formulas.has(problem.variable()) && !jottings.foreign(formulas).isEmpty();
  }

  /** In "r² − 9 = (r − 3)(r + 3)" the sides are forms of one polynomial. */
  private static List<Equation> equations(List<Expr> chain) {
    List<Equation> links = Jottings.links(chain);
    if (chain.size() > 2 && chain.get(0).isZero()) {
      return chain.stream().skip(1).map(side -> new Equation(side, Rational.ZERO)).toList();
    }
    return links.stream().allMatch(link -> NormalForm.provesZero(link.difference().canonical()))
        ? Jottings.links(chain.subList(0, 1))
        : links;
  }

  private static boolean isMoreThanARoot(List<Equation> equations) {
    return equations.stream()
        .anyMatch(
            equation ->
                !(equation.left() instanceof Symbol) && !equation.left().symbols().isEmpty());
  }
}
