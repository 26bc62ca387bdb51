package dev.wronski.solve.transseries;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Algebraic;
import dev.wronski.algebra.series.NoSeriesException;
import dev.wronski.algebra.series.Puiseux;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.transseries.LaterTerms.Branch;
import dev.wronski.solve.transseries.LeadingTerms.Face;
import dev.wronski.solve.transseries.Transseries.Addition;
import dev.wronski.solve.transseries.Transseries.Family;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The exponential additions to one power series, level by level, each substituted back. */
final class Hierarchy {
  /** Above this order, the levels below an empty Dᵢ are too many to list. */
  private static final int WHOLE_UP_TO_ORDER = 4;

  private final PolynomialEquation equation;
  private final Transseries.Request request;
  private final int count;
  private final Branch base;
  private final Symbol x;
  private final List<Step> steps = new ArrayList<>();
  private final List<Puiseux> rates = new ArrayList<>();
  private final List<Integer> heights = new ArrayList<>();
  private boolean wantsMore;

  /** Works with a count of terms that is above the one requested. */
  Hierarchy(PolynomialEquation equation, Transseries.Request request, int count, Branch base) {
    this.equation = equation;
    this.request = request;
    this.count = count;
    this.base = base;
    this.x = equation.problem().variable();
  }

  List<Step> steps() {
    return steps;
  }

  /** Whether longer series on the earlier levels could give terms that are missing. */
  boolean wantsMore() {
    return wantsMore && !base.stopped();
  }

  Family family() {
    Puiseux phi = base.series();
    List<Sentence> notes = new ArrayList<>(base.notes());
    if (equation.mayDivideByZero(phi)) {
      notes.add(
          Sentence.of(
              "The denominator {} vanishes on these terms, so by themselves they solve only the"
                  + " cleared equation.",
              equation.denominator()));
    }
    int sheets = Sectors.sheets(phi, 1);
    for (Puiseux coefficient : equation.sum().terms().values()) {
      sheets = Sectors.sheets(coefficient, sheets);
    }
    List<Addition> additions =
        additions(equation.sum(), phi, new Sectors(sheets, List.of()), List.of(), notes);
    Rational residual =
        additions.isEmpty()
            ? equation.confirm(List.of(phi), List.of(), List.of()).get(0)
            : additions.get(0).residuals().get(0);
    Map<Rational, Optional<Symbol>> critical = new LinkedHashMap<>();
    base.criticals().forEach(place -> critical.put(place.exponent(), place.constant()));
    return new Family(phi.cut(request.terms()), critical, residual, additions, notes);
  }

  private List<Addition> additions(
      DifferentialSum sum,
      Puiseux series,
      Sectors outer,
      List<Algebraic> guesses,
      List<Sentence> notes) {
    if (sum.order() < 1) {
      return List.of();
    }
    int level = rates.size() + 1;
    DifferentialSum shifted = sum.shifted(series, 1);
    int height =
        shifted.terms().keySet().stream().mapToInt(DifferentialSum::degree).min().orElseThrow();
    DifferentialSum edge = shifted.ofDegree(height);
    DifferentialSum lowered = edge.logarithmic();
    Rational slowest = Rational.of(sum.omega());
    List<Face> faces = new LeadingTerms(lowered, x).faces(LaterTerms.START, slowest, guesses);
    LaterTerms later = new LaterTerms(x, count, Puiseux.EXACT, Optional.empty());
    later.follow(lowered, faces);
    List<Sentence> outside = new ArrayList<>(later.outside());
    faces.forEach(face -> outside.addAll(face.outside()));
    outside.forEach(note -> notes.add(Sentence.of("For {}: {}", Wording.phi(level), note)));
    wantsMore |= !outside.isEmpty() && !series.isExact();
    steps.add(step(level, series, height, edge, lowered));
    List<Addition> additions = new ArrayList<>();
    for (Branch branch : later.branches()) {
      Puiseux rate = branch.series();
      Sectors sectors;
      try {
        sectors = Sectors.ofDecay(rate, Sectors.sheets(rate, outer.sheets()));
      } catch (NoSeriesException unknown) {
        notes.add(
            Sentence.of(
                "An addition whose {} starts with {} is left out: its sectors depend on a parameter"
                    + " or a free constant.",
                Wording.phi(level),
                rate.summands(x).get(0)));
        continue;
      }
      // The next level starts with the differences between this rate and the others.
      List<Algebraic> differences = new ArrayList<>(List.of(rate.leading().negate()));
      for (Branch other : later.branches()) {
        differences.add(other.series().leading());
        differences.add(other.series().plus(rate.times(-1)).leading());
      }
      rates.add(rate);
      heights.add(height);
      additions.add(
          addition(
              shifted,
              lowered,
              branch,
              sectors,
              level == 1 ? sectors : sectors.within(outer),
              differences));
      rates.remove(level - 1);
      heights.remove(level - 1);
    }
    return additions;
  }

  private Addition addition(
      DifferentialSum shifted,
      DifferentialSum lowered,
      Branch branch,
      Sectors sectors,
      Sectors common,
      List<Algebraic> guesses) {
    int level = rates.size();
    int height = heights.get(level - 1);
    Puiseux rate = branch.series();
    List<Sentence> notes = new ArrayList<>(branch.notes());
    List<Puiseux> powers = level == 1 ? powers(shifted, height, rate, notes) : List.of();
    List<Puiseux> series =
        new ArrayList<>(List.of(base.series(), Puiseux.constant(rate.omega(), 1)));
    series.addAll(powers);
    List<Rational> residuals =
        equation.confirm(series, rates, level == 1 ? List.of(height + powers.size()) : heights);
    List<Addition> next =
        common.arcs().isEmpty() && equation.sum().order() > WHOLE_UP_TO_ORDER
            ? List.of()
            : additions(lowered, rate, common, guesses, notes);
    noteLength(branch);
    return new Addition(
        level,
        height,
        rate.cut(request.terms()),
        sectors,
        common,
        powers.stream().map(power -> power.cut(request.terms())).toList(),
        level == 1 ? residuals : List.of(),
        next,
        notes);
  }

  private List<Puiseux> powers(
      DifferentialSum shifted, int height, Puiseux rate, List<Sentence> notes) {
    List<Puiseux> powers = new ArrayList<>();
    HigherPowers higher = new HigherPowers(shifted, height, rate);
    for (int k = 2; k <= request.powers(); k++) {
      Symbol name = Symbol.of("B" + k);
      Optional<Branch> next = higher.next(x, count);
      if (next.isEmpty()) {
        notes.add(Sentence.of("The equation for {} could not be decided.", name));
        wantsMore = true;
        break;
      }
      next.get().notes().forEach(note -> notes.add(Sentence.of("For {}: {}", name, note)));
      noteLength(next.get());
      powers.add(next.get().series());
      if (next.get().stopped()) {
        break;
      } else if (k < request.powers()) {
        higher.accept(next.get().series());
      }
    }
    return powers;
  }

  private void noteLength(Branch branch) {
    wantsMore |=
        !branch.stopped()
            && !branch.series().isExact()
            && branch.series().terms().size() < request.terms();
  }

  private Step step(
      int level, Puiseux series, int height, DifferentialSum edge, DifferentialSum lowered) {
    Symbol y = equation.problem().unknown();
    Symbol z = Symbol.of(x.name().equals("z") || y.name().equals("z") ? "zeta" : "z");
    Symbol old = level == 1 ? y : Symbol.of(y.name() + (level - 1));
    Symbol fresh = Symbol.of(y.name() + level);
    return Step.of(
        Sentence.of(
            "For {}, put {}. The lower edge has height {}{}, and {} lowers its order. Solutions {}"
                + " that dominate {} give the additions.",
            Sentence.Formula.equal(Wording.phi(level - 1), Wording.series(series.cut(2), x)),
            Sentence.Formula.equal(old, Sum.asGiven(List.of(Wording.phi(level - 1), z))),
            height,
            height == 1 ? " (the first variation)" : "",
            Sentence.Formula.equal(fresh, z.withPrimes(1).over(z)),
            Wording.phi(level),
            x.pow(-1)),
        Sentence.Formula.equal(edge.expression(x, z, 2), ZERO),
        Sentence.Formula.equal(lowered.expression(x, fresh, 2), ZERO));
  }
}
