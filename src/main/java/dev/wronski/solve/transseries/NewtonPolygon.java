package dev.wronski.solve.transseries;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Algebraic;
import dev.wronski.algebra.series.Puiseux;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.transseries.LeadingTerms.Lead;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * The support of an equation and the faces of its convex hull.
 *
 * @param corners anticlockwise
 */
public record NewtonPolygon(List<Place> support, List<Place> corners, List<Face> faces) {
  /** The point of a monomial: its power of x less its differentiations, and its degree. */
  public record Place(Rational q1, Rational q2) {
    Place minus(Place other) {
      return new Place(q1.subtract(other.q1), q2.subtract(other.q2));
    }

    Rational cross(Place other) {
      return q1.multiply(other.q2).subtract(q2.multiply(other.q1));
    }

    /** The outer normal of an edge that leads anticlockwise from here, in least whole numbers. */
    Place normalTo(Place next) {
      Place along = next.minus(this);
      Rational measure = along.q1.commonMeasure(along.q2).abs();
      return new Place(along.q2.divide(measure), along.q1.negate().divide(measure));
    }

    @Override
    public String toString() {
      return "(" + q1 + ", " + q2 + ")";
    }
  }

  /**
   * A vertex, with one end, or an edge, with two.
   *
   * @param normals the outer normals that bound its cone, anticlockwise; none for the whole plane
   * @param facing whether its cone holds a vector ω(1, r)
   * @param outside whether it has expansions that the method does not give
   */
  public record Face(
      List<Place> ends,
      Expr truncation,
      List<Place> normals,
      boolean facing,
      boolean outside,
      Sentence verdict) {
    /** Its kind and its place, in words. */
    public Sentence name() {
      return Sentence.of(ends.size() == 1 ? "vertex {}" : "edge between {}", ends);
    }
  }

  static NewtonPolygon of(PolynomialEquation equation, List<LeadingTerms.Face> found) {
    Map<Place, DifferentialSum> parts =
        new TreeMap<>(Comparator.comparing(Place::q2).thenComparing(Place::q1));
    int omega = equation.sum().omega();
    equation
        .sum()
        .terms()
        .forEach(
            (powers, series) ->
                series
                    .terms()
                    .forEach(
                        (exponent, value) ->
                            parts.merge(
                                new Place(
                                    series
                                        .inX(exponent)
                                        .subtract(Rational.of(DifferentialSum.weight(powers))),
                                    Rational.of(DifferentialSum.degree(powers))),
                                new DifferentialSum(
                                    omega, Map.of(powers, Puiseux.term(omega, exponent, value))),
                                DifferentialSum::plus)));
    List<Place> support = List.copyOf(parts.keySet());
    List<Place> corners = hull(support);
    List<Face> faces = new ArrayList<>();
    int n = corners.size();
    for (int i = 0; i < n; i++) {
      Place here = corners.get(i);
      Place next = corners.get((i + 1) % n);
      List<Place> cone =
          n == 1
              ? List.of()
              : List.of(corners.get((i + n - 1) % n).normalTo(here), here.normalTo(next));
      faces.add(face(equation, parts, found, List.of(here), cone));
      if (n > 2) {
        faces.add(face(equation, parts, found, List.of(here, next), List.of(cone.get(1))));
      } else if (n == 2 && i == 0) {
        faces.add(face(equation, parts, found, corners, cone));
      }
    }
    return new NewtonPolygon(support, corners, faces);
  }

  private static List<Place> hull(List<Place> sorted) {
    List<Place> hull = new ArrayList<>();
    List<Place> points = new ArrayList<>(sorted);
    for (int side = 0; side < 2; side++) {
      int start = hull.size();
      for (Place point : points) {
        for (int n = hull.size();
            n >= start + 2
                && hull.get(n - 1)
                        .minus(hull.get(n - 2))
                        .cross(point.minus(hull.get(n - 2)))
                        .signum()
                    <= 0;
            n--) {
          hull.remove(n - 1);
        }
        hull.add(point);
      }
      hull.remove(hull.size() - 1);
      Collections.reverse(points);
    }
    return hull.isEmpty() ? sorted : hull;
  }

  private static Face face(
      PolynomialEquation equation,
      Map<Place, DifferentialSum> parts,
      List<LeadingTerms.Face> found,
      List<Place> ends,
      List<Place> normals) {
    Place first = ends.get(0);
    Place last = ends.get(ends.size() - 1);
    Symbol x = equation.problem().variable();
    int omega = equation.sum().omega();
    DifferentialSum truncation =
        parts.entrySet().stream()
            .filter(
                part ->
                    ends.size() == 1
                        ? part.getKey().equals(first)
                        : last.minus(first).cross(part.getKey().minus(first)).isZero())
            .map(Map.Entry::getValue)
            .reduce(DifferentialSum::plus)
            .orElseThrow();
    Optional<LeadingTerms.Face> match =
        found.stream()
            .filter(
                face ->
                    Set.copyOf(List.of(place(face.low(), omega), place(face.high(), omega)))
                        .equals(Set.copyOf(ends)))
            .findFirst();
    Sentence verdict;
    boolean outside = match.filter(face -> !face.outside().isEmpty()).isPresent();
    if (match.isPresent()) {
      boolean elliptic =
          ends.size() == 2
              && truncation.order() > 1
              && truncation.terms().keySet().stream()
                  .anyMatch(powers -> DifferentialSum.degree(powers) > 1);
      outside |= elliptic;
      verdict = verdict(match.get(), x, omega, elliptic);
    } else if (ends.size() == 1 || !first.q2().equals(last.q2())) {
      verdict = Sentence.of("Its cone belongs to {}.", omega > 0 ? "the point 0" : "infinity");
    } else if (first.q2().isZero()) {
      verdict = Sentence.of("It does not hold the unknown.");
    } else if (first.q2().equals(parts.keySet().iterator().next().q2())) {
      verdict =
          Sentence.of(
              "It is the lower horizontal edge, which gives the exponential additions to 0.");
    } else {
      outside = truncation.order() > 0 && LinearEquation.of(equation.problem()).isEmpty();
      verdict =
          Sentence.of(
              "It is the upper horizontal edge; {}.",
              outside
                  ? "exponentially large solutions of it are outside the method"
                  : "it gives no leading power");
    }
    return new Face(
        ends,
        truncation.expression(x, equation.problem().unknown(), Integer.MAX_VALUE),
        normals,
        match.isPresent(),
        outside,
        verdict);
  }

  private static Place place(LeadingTerms.Row row, int omega) {
    return new Place(row.order().multiply(Rational.of(-omega)), Rational.of(row.degree()));
  }

  private static Sentence verdict(LeadingTerms.Face face, Symbol x, int omega, boolean elliptic) {
    List<Expr> terms = new ArrayList<>();
    for (Lead lead : face.leads()) {
      Algebraic coefficient = lead.coefficient().orElseGet(() -> Algebraic.of(Symbol.of("C")));
      terms.add(Wording.series(Puiseux.term(omega, lead.exponent(), coefficient), x));
    }
    List<Sentence> verdict = new ArrayList<>();
    if (!terms.isEmpty()) {
      verdict.add(
          Sentence.of("It gives the leading term{} {}.", terms.size() > 1 ? "s" : "", terms));
    } else if (face.outside().isEmpty()) {
      verdict.add(Sentence.of("No power in its cone solves it."));
    }
    verdict.addAll(face.outside());
    if (elliptic) {
      verdict.add(
          Sentence.of(
              "Any solutions of it that do not start with a power, such as elliptic ones, are"
                  + " outside the method."));
    }
    return Sentence.join(verdict);
  }

  List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    steps.add(
        Step.of(
            Sentence.of(
                "A monomial has the point (power of the variable less the number of"
                    + " differentiations, degree in the unknown). The support is {}; its convex"
                    + " hull is the Newton polygon.",
                support)));
    for (Face face : faces) {
      Sentence cone =
          face.normals().isEmpty()
              ? Sentence.of("the whole plane as its normal cone")
              : Sentence.of(
                  face.ends().size() == 1 ? "the normal cone from {}" : "the outer normal {}",
                  face.ends().size() == 1
                      ? face.normals().get(0) + " to " + face.normals().get(1)
                      : face.normals());
      steps.add(
          Step.of(
              Sentence.of(
                  "The {} has {}, and the truncated equation below. {}",
                  face.name(),
                  cone,
                  face.verdict()),
              Sentence.Formula.equal(face.truncation(), ZERO)));
    }
    return steps;
  }
}
