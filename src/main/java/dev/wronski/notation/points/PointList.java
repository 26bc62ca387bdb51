package dev.wronski.notation.points;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.notation.Notation;
import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.formula.FormulaSyntax;
import dev.wronski.notation.statement.Words;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Readings;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Source;
import dev.wronski.notation.text.Spellings;
import dev.wronski.notation.text.VectorSpellings;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.OperatorMatrix;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An answer that lists points, in one way of reading it. The answer "none" has no points.
 *
 * @param decimals the numbers that were typed as decimals
 */
public record PointList(List<LabelledPoint> points, Set<Rational> decimals) {
  private static final int MOST_POINTS = 64;
  private static final int MOST_INDICES = 2;

  /** The braces of a set, which hold no tuple even if they hold two numbers. */
  private static final Pattern SET =
      Pattern.compile("(?s)(?<=^|[=∈:]\\s{0,3})\\{(.*)\\}(?=[\\s.]*+$)");

  private static final Pattern NONE =
      Pattern.compile(
          "(?i)(?:(?:there|it|the \\w++) (?:is|are|has) )?no (?:real"
              + " )?(?:(?:equilibri(?:um|a|ums)|critical|fixed|stationary)(?: points?|"
              + " solutions?)?|points?)(?: exists?)?[.!]?|there are none\\.?");

  public PointList {
    points = List.copyOf(points);
    decimals = Set.copyOf(decimals);
  }

  /**
   * Reads an answer in every way that it could be meant.
   *
   * @param coordinates their names, in the order of a tuple
   * @param problem its parameters are the letters that the values may hold
   * @throws UnreadableException if it is malformed or beyond a limit
   */
  public static Readings<PointList> read(
      String answer, List<Symbol> coordinates, GeneralProblem problem) {
    Set<Symbol> parameters = problem.parameters();
    Source source =
        Spellings.unify(
            Source.of(answer),
            text ->
                coordinates.size() == 1
                    ? text
                    : VectorSpellings.asCalls(text.replace(SET, " $1"), false));
    if (Words.sayNone(answer) || NONE.matcher(source.text().strip()).matches()) {
      return new Readings<>(source, choices -> new PointList(List.of(), Set.of()));
    }
    Scope scope =
        Scope.of(
            Scope.Part.NUMBERS,
            problem.variable(),
            Stream.concat(parameters.stream(), coordinates.stream()).toList());
    PointText text = new PointText(source, scope);
    return new Readings<>(
        source,
        choices -> {
          FormulaSyntax syntax = new FormulaSyntax(source, scope, choices);
          List<Mention> mentions = new Mentions(text, coordinates, scope, choices, syntax).read();
          if (mentions.isEmpty() && !text.tags.isEmpty() && isLinearAndUnforced(problem)) {
            mentions =
                List.of(new Mention(0, 0, List.of(Collections.nCopies(coordinates.size(), ZERO))));
          }
          return new PointList(points(text, mentions, parameters, choices), syntax.decimals());
        });
  }

  /** For such a problem, books ask for the kind of the origin, and "saddle" is a whole answer. */
  private static boolean isLinearAndUnforced(GeneralProblem problem) {
    return OperatorMatrix.of(problem)
        .filter(linear -> linear.forcing().stream().allMatch(Expr::isZero))
        .isPresent();
  }

  private static List<LabelledPoint> points(
      PointText text, List<Mention> mentions, Set<Symbol> parameters, Choices choices) {
    if (mentions.isEmpty()) {
      throw text.source.error(0, "There is no point here. List the points, or type: none");
    }
    List<List<Tag>> labels = new Labelling(text, mentions).labels(choices);
    List<LabelledPoint> points = new ArrayList<>();
    for (int i = 0; i < mentions.size(); i++) {
      int place = mentions.get(i).from();
      Function<String, UnreadableException> error = why -> text.source.error(place, why);
      for (List<Expr> at : mentions.get(i).points()) {
        points.addAll(byParity(at, indices(at, parameters, error), labels.get(i), error));
      }
    }
    if (points.size() > MOST_POINTS) {
      throw text.source.error(
          0, "The answer lists more than " + MOST_POINTS + " points, which is the limit.");
    }
    return !text.goesOn
        ? points
        : Progressions.of(points, Symbol.of(parameters.contains(Symbol.of("n")) ? "k" : "n"))
            .orElseThrow(
                () ->
                    text.source.error(
                        0,
                        "It is not clear how the list goes on. Give a formula in an integer n, such"
                            + " as 2nπ."));
  }

  private static List<Symbol> indices(
      List<Expr> at, Set<Symbol> parameters, Function<String, UnreadableException> error) {
    List<Symbol> indices =
        new Tuple(at).symbols().stream().filter(letter -> !parameters.contains(letter)).toList();
    for (Symbol letter : indices) {
      if (!letter.name().matches(PointText.INDEX) || indices.size() > MOST_INDICES) {
        throw error.apply(
            "The letter "
                + Notation.TEXT.print(letter)
                + " has no meaning in a point of this exercise.");
      }
    }
    return indices;
  }

  /** "nπ: stable for even n, unstable for odd n" is two families, 2nπ and (2n + 1)π. */
  private static List<LabelledPoint> byParity(
      List<Expr> at,
      List<Symbol> indices,
      List<Tag> tags,
      Function<String, UnreadableException> error) {
    List<Tag> parities = tags.stream().filter(tag -> tag.trait().isEmpty()).toList();
    if (parities.isEmpty()) {
      return List.of(new LabelledPoint(at, indices, traits(tags)));
    } else if (indices.size() != 1 || parities.size() > 2) {
      throw error.apply("It is not clear what is even or odd. Write 2n or 2n + 1 in the formula.");
    }
    int cut =
        parities.size() == 1
            ? tags.size()
            : tags.get(0).trait().isEmpty()
                ? tags.indexOf(parities.get(1))
                : tags.indexOf(parities.get(0)) + 1;
    Symbol n = indices.get(0);
    List<LabelledPoint> families = new ArrayList<>();
    for (Tag parity : parities) {
      Expr member = n.times(2).plus(Rational.of(parity.remainder()));
      families.add(
          new LabelledPoint(
              at.stream().map(value -> value.substitute(n, member)).toList(),
              indices,
              traits(families.isEmpty() ? tags.subList(0, cut) : tags.subList(cut, tags.size()))));
    }
    return families;
  }

  private static Set<Trait> traits(List<Tag> tags) {
    return tags.stream().flatMap(tag -> tag.trait().stream()).collect(Collectors.toSet());
  }

  /** The points printed back. */
  public String readAs(Notation notation) {
    boolean isLatex = notation.equals(Notation.LATEX);
    Notation typed = notation.withDecimals(decimals);
    return points.isEmpty()
        ? isLatex ? "\\text{none}" : "none"
        : points.stream()
            .map(point -> point.print(typed))
            .collect(Collectors.joining(isLatex ? "; \\quad " : "; "));
  }
}
