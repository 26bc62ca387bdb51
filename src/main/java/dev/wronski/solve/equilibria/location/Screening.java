package dev.wronski.solve.equilibria.location;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.normal.Atoms;
import dev.wronski.problem.Assumption;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Step;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Tried;
import dev.wronski.verify.equilibria.ExactSigns;
import dev.wronski.verify.equilibria.OpenSignException;
import dev.wronski.verify.equilibria.RestCheck;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Substitutes back what the splitting into cases has left, and drops what is false, repeated or
 * outside the windows.
 */
final class Screening {
  private final List<Expr> equations;
  private final List<Symbol> unknowns;
  private final SearchWindows windows;
  private final RestCheck check;
  private final ExactSigns signs;
  private final List<Subcase> points = new ArrayList<>();
  private final List<Subcase> sets = new ArrayList<>();
  private final Set<List<Expr>> undefined = new LinkedHashSet<>();
  private Evidence evidence = Evidence.PROVED;

  Screening(
      List<Expr> equations,
      List<Symbol> unknowns,
      SearchWindows windows,
      RestCheck check,
      ExactSigns signs) {
    this.equations = equations;
    this.unknowns = unknowns;
    this.windows = windows;
    this.check = check;
    this.signs = signs;
  }

  void add(Subcase branch) {
    if (!branch.values().entrySet().stream()
        .allMatch(
            value ->
                windows.admits(
                    value.getKey(), value.getValue(), signs.assuming(branch.conditions())))) {
      return;
    }
    if (branch.values().size() == unknowns.size()) {
      addPoint(Tried.ifDefined(() -> conditional(branch)).orElse(branch));
    } else {
      Optional<List<Subcase>> few = isolated(branch);
      few.ifPresent(found -> found.forEach(this::add));
      if (few.isEmpty()) {
        Tried.ifDefined(() -> checked(branch)).flatMap(set -> set).ifPresent(this::addSet);
      }
    }
  }

  /**
   * The point with what it asks of the letters: x = (a − b)² solves √x = a − b only if a &gt; b.
   */
  private Subcase conditional(Subcase point) {
    if (signs.numbers().isNumber(new Tuple(point.point(unknowns)))) {
      return point;
    }
    ExactSigns known = signs.aside().assuming(point.conditions());
    Subcase defined =
        point
            .assuming(check.domain(point.values(), known))
            .assuming(
                unknowns.stream()
                    .flatMap(x -> windows.demands(x, x.substitute(point.values()), known).stream())
                    .toList());
    Stream<Subcase> narrower =
        check.corners(point.values(), signs.aside().assuming(defined.conditions())).stream()
            .flatMap(
                quantity ->
                    Stream.of(1, -1)
                        .map(sign -> defined.assuming(List.of(new Assumption(quantity, sign)))));
    return Stream.concat(Stream.of(defined), narrower)
        .filter(
            next ->
                check.at(next.values(), signs.aside().assuming(next.conditions()))
                    != Evidence.REFUTED)
        .findFirst()
        .orElse(defined);
  }

  private void addPoint(Subcase branch) {
    Map<Symbol, Expr> values = new LinkedHashMap<>();
    branch
        .values()
        .forEach(
            (x, value) ->
                values.put(
                    x, value.calls(Function.POLYROOT) ? value : new RealRoots(signs).named(value)));
    Subcase point = new Subcase(List.of(), values, branch.conditions());
    if (points.stream().anyMatch(other -> order(point, other) == 0)) {
      return;
    }
    Optional<Evidence> found =
        Tried.ifDefined(() -> check.at(branch.values(), signs.assuming(branch.conditions())));
    if (found.isEmpty()) {
      undefined.add(point.point(unknowns));
    } else if (found.get() == Evidence.UNDECIDED) {
      throw new DeadEndException("a point that was found could not be substituted back");
    } else if (found.get() != Evidence.REFUTED) {
      evidence = evidence.and(found.get());
      int place = 0;
      while (place < points.size() && order(point, points.get(place)) > 0) {
        place++;
      }
      points.add(place, point);
    }
  }

  /** Compares by coordinates. Where the letters decide, the first point counts as the later one. */
  private int order(Subcase one, Subcase other) {
    for (Symbol x : unknowns) {
      Expr gap = x.substitute(one.values()).minus(x.substitute(other.values()));
      int sign =
          signs
              .aside()
              .assuming(one.conditions())
              .knownSign(gap)
              .orElse(signs.numbers().isNumber(gap) ? 0 : 1);
      if (sign != 0) {
        return sign;
      }
    }
    return 0;
  }

  /**
   * The set, with the equations that do not yet hold all over it, as after a root was cleared;
   * empty if one holds nowhere.
   */
  private Optional<Subcase> checked(Subcase set) {
    ExactSigns known = signs.assuming(set.conditions());
    List<Expr> needed = new ArrayList<>(set.equations());
    for (Expr equation : equations) {
      Expr residual = known.at(equation, set.values());
      Optional<List<Expr>> factors = new ZeroFactors(known).factors(residual);
      if (factors.filter(List::isEmpty).isPresent()) {
        return Optional.empty();
      } else if (factors.isPresent()
          && needed.stream()
              .noneMatch(
                  relation ->
                      NormalForm.provesZeroGiven(residual, relation, Set.copyOf(unknowns)))) {
        needed.add(known.tidy(residual));
      }
    }
    return Optional.of(new Subcase(needed, set.values(), set.conditions()));
  }

  /**
   * The points of a plane algebraic curve g = 0 that has no arc, such as x² + xy + y² = 0. Each
   * part of the curve has a point that is nearest to a given one, and there the gradient of g is
   * along the line between them. If g has a strict extremum at all those points, they are all there
   * is.
   */
  private Optional<List<Subcase>> isolated(Subcase set) {
    List<Symbol> free = unknowns.stream().filter(x -> !set.values().containsKey(x)).toList();
    if (set.equations().size() != 1
        || free.size() != 2
        || !free.containsAll(set.equations().get(0).symbols())
        || !free.containsAll(Atoms.holding(set.equations().get(0), free))) {
      return Optional.empty();
    }
    Expr g = set.equations().get(0);
    Symbol x = free.get(0);
    Symbol y = free.get(1);
    Expr nearest =
        x.minus(Rational.of(1, 3))
            .times(g.derivative(y))
            .minus(y.minus(Rational.of(1, 7)).times(g.derivative(x)));
    Expr hessian =
        g.derivative(x)
            .derivative(x)
            .times(g.derivative(y).derivative(y))
            .minus(g.derivative(x).derivative(y).pow(2));
    return Tried.of(
            () ->
                Optional.of(
                    new CaseSplitting(free, new SearchWindows(List.of(), free, List.of()), signs)
                        .solve(List.of(g, nearest))))
        .result()
        .filter(
            found ->
                found.stream()
                    .allMatch(
                        point ->
                            point.values().size() == 2
                                && holds(g.derivative(x), point)
                                && holds(g.derivative(y), point)
                                && signs.sign(signs.at(hessian, point.values())) > 0))
        .map(
            found ->
                found.stream()
                    .flatMap(point -> set.where(point.values(), signs).stream())
                    .toList());
  }

  private void addSet(Subcase set) {
    if (sets.stream().noneMatch(other -> contains(other, set))) {
      sets.removeIf(other -> contains(set, other));
      sets.add(set);
    }
  }

  private boolean contains(Subcase set, Subcase part) {
    return set.equations().stream()
            .allMatch(equation -> part.equations().contains(equation) || holds(equation, part))
        && set.values().entrySet().stream()
            .allMatch(value -> holds(value.getKey().minus(value.getValue()), part));
  }

  private boolean holds(Expr equation, Subcase part) {
    ExactSigns known = signs.aside().assuming(part.conditions());
    return Tried.passes(
        () ->
            OpenSignException.unlessOpen(
                    () ->
                        new ZeroFactors(known).factors(known.at(equation, part.values())).isEmpty())
                .orElse(false));
  }

  ZeroSet result(List<Step> steps) {
    return new ZeroSet(
        points.stream()
            .filter(point -> sets.stream().noneMatch(set -> contains(set, point)))
            .toList(),
        List.copyOf(sets),
        List.copyOf(undefined),
        windows,
        evidence,
        steps);
  }
}
