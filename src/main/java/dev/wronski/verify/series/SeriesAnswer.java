package dev.wronski.verify.series;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Centre;
import dev.wronski.algebra.series.NoSeriesException;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Remainder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A student's series, taken apart into the terms that are written and the remainders. */
final class SeriesAnswer {
  /**
   * A remainder in its place.
   *
   * @param before the terms of the sum that it ends, in the order typed and without remainders
   * @param multiplier what that sum is multiplied by
   * @param size the argument of O or o; empty for dots
   * @param inclusive whether the terms are claimed through the last power named, not only below it
   */
  record Tail(List<Expr> before, Expr multiplier, Optional<Expr> size, boolean inclusive) {}

  private record Ending(Symbol marker, List<Expr> terms, Expr remainder) {}

  /** The canonical answer without its remainders. */
  final Expr written;

  final List<Tail> tails = new ArrayList<>();
  final List<Symbol> constants;

  /** The points about which the series may be meant, the likelier first. */
  final List<Centre> centres;

  private final Symbol x;
  private final List<Ending> endings = new ArrayList<>();
  private final Map<Expr, Expr> zeros = new HashMap<>();

  /**
   * Takes the right side of an explicit answer apart.
   *
   * @throws NoSeriesException if it does not show what it claims
   */
  SeriesAnswer(Problem problem, Expr typed) {
    this(problem.general(), typed);
  }

  /** Likewise, for one component of an answer to any problem. */
  SeriesAnswer(GeneralProblem problem, Expr typed) {
    x = problem.variable();
    Expr marked = marked(typed).canonical();
    written = marked.substitute(zeros);
    for (Ending ending : endings) {
      Expr remainder = ending.remainder();
      tails.add(
          new Tail(
              ending.terms().stream().map(term -> term.substitute(zeros)).toList(),
              marked.derivative(ending.marker()).substitute(zeros),
              size(ending).map(Expr::canonical),
              !remainder.has(Remainder.BIG_O)));
    }
    constants =
        written.symbols().stream()
            .filter(symbol -> !symbol.equals(x) && !problem.parameters().contains(symbol))
            .toList();
    List<List<Centre>> shown =
        endings.stream().map(this::centres).filter(points -> !points.isEmpty()).toList();
    centres =
        shown.stream()
            .findFirst()
            .orElseGet(
                () -> problem.conditionPoints().stream().map(point -> Centre.at(x, point)).toList())
            .stream()
            .filter(centre -> shown.stream().allMatch(points -> points.contains(centre)))
            .filter(
                centre -> centre.point().stream().noneMatch(a -> a.anyMatch(constants::contains)))
            .toList();
    if (centres.isEmpty()) {
      throw new NoSeriesException("it does not show about which one point its series is taken");
    }
  }

  /** The tree with a fresh symbol for each remainder that ends a sum. */
  private Expr marked(Expr node) {
    if (Remainder.is(node)) {
      throw new NoSeriesException(
          "only dots or an O-term at the end of a sum can be checked, and not a general term");
    }
    List<Expr> terms = node.terms();
    Expr last = terms.get(terms.size() - 1);
    if (!Remainder.is(last)) {
      return node.mapAsGiven(this::marked);
    } else if (terms.size() > 2 && terms.get(terms.size() - 2).equals(Remainder.DOTS)) {
      return marked(new Sum(terms.subList(0, terms.size() - 1)));
    }
    List<Expr> before = terms.subList(0, terms.size() - 1).stream().map(this::marked).toList();
    Symbol marker = Symbol.of("remainder " + endings.size());
    endings.add(new Ending(marker, before, last));
    zeros.put(marker, ZERO);
    return Sum.asGiven(Stream.concat(before.stream(), Stream.of(marker)).toList());
  }

  private static Optional<Expr> size(Ending ending) {
    return ending.remainder().parts().stream().skip(1).findFirst();
  }

  /**
   * The points that the O-term shows, or else the last term with x; falling powers show infinity.
   */
  private List<Centre> centres(Ending ending) {
    List<Expr> terms = Stream.concat(ending.terms().stream(), size(ending).stream()).toList();
    Optional<Expr> last = terms.stream().filter(term -> term.has(x)).reduce((a, b) -> b);
    if (last.isEmpty()) {
      return List.of();
    }
    List<Expr> points =
        points(last.get(), ending.remainder().equals(Remainder.DOTS)).distinct().toList();
    double first = degree(terms.get(0), true);
    double end = degree(last.get(), false);
    if (end < 0 && end < first && points.equals(List.of(ZERO))) {
      return List.of(Centre.infinity(x));
    } else if (end < first || (end < 0 && end <= first)) {
      throw new NoSeriesException("its powers do not show in which direction the series goes on");
    }
    return points.stream().map(point -> Centre.at(x, point)).toList();
  }

  /**
   * The zeros of the linear expressions whose powers or logarithms make up a term. A bare bracket
   * such as (1 + x) may also be the first two terms about 0.
   */
  private Stream<Expr> points(Expr node, boolean bare) {
    if (!node.has(x)) {
      return Stream.empty();
    }
    Optional<Polynomial> line = line(node);
    if (line.isPresent()) {
      Expr zero = Simplifier.normal(line.get().monic().coefficient(0).negate());
      return bare ? Stream.of(zero, ZERO) : Stream.of(zero);
    } else if (node instanceof Sum) {
      return points(
          node.parts().stream().filter(t -> t.has(x)).reduce((a, b) -> b).orElseThrow(), true);
    }
    return node instanceof Product || node instanceof Power || node.is(LOG) || node.is(ABS)
        ? node.parts().stream().flatMap(part -> points(part, node instanceof Product))
        : Stream.empty();
  }

  /** The polynomial, if this is x or a sum of degree 1 with no remainder in it. */
  private Optional<Polynomial> line(Expr node) {
    return (node.equals(x) || node instanceof Sum) && !node.anyMatch(zeros::containsKey)
        ? Polynomial.in(node.canonical(), x).filter(polynomial -> polynomial.degree() == 1)
        : Optional.empty();
  }

  /**
   * Roughly the power in the first or last term of what is typed; NaN if it is not a real number.
   */
  private double degree(Expr node, boolean first) {
    if (line(node).isPresent()) {
      return 1;
    } else if (node instanceof Sum) {
      List<Expr> terms = node.parts().stream().filter(term -> !zeros.containsKey(term)).toList();
      return terms.isEmpty() ? 0 : degree(terms.get(first ? 0 : terms.size() - 1), first);
    } else if (node instanceof Power && node.base().has(x)) {
      double base = degree(node.base(), first);
      return base == 0 ? 0 : base * Signs.roughly(node.exponent().canonical());
    }
    return node instanceof Product
        ? node.parts().stream().mapToDouble(factor -> degree(factor, first)).sum()
        : 0;
  }

  static boolean isLinear(Expr formula, List<Symbol> constants) {
    return constants.stream().noneMatch(c -> formula.derivative(c).anyMatch(constants::contains));
  }

  static Expr withZeros(Expr formula, List<Symbol> constants) {
    return formula.substitute(constants.stream().collect(Collectors.toMap(c -> c, c -> ZERO)));
  }
}
