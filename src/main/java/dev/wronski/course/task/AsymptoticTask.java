package dev.wronski.course.task;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Centre;
import dev.wronski.algebra.series.NoSeriesException;
import dev.wronski.algebra.series.Puiseux;
import dev.wronski.course.page.Prose;
import dev.wronski.notation.Notation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Remainder;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.transseries.FormalBasis;
import dev.wronski.solve.transseries.FormalSolution;
import dev.wronski.solve.transseries.Transseries;
import dev.wronski.verify.Identity;
import dev.wronski.verify.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The first terms of an asymptotic series at 0 or at infinity: of a power series solution, or for a
 * homogeneous linear equation of an exponential times a series. Any of the equation's families is
 * right, unless the exercise names the leading term.
 */
final class AsymptoticTask extends Task {
  private static final int USUAL_TERMS = 3;
  private static final int MOST_TERMS = 20;
  private static final int SPARE_TERMS = 6;
  private static final int MOST_POWERS = 100;

  /** One formal solution: the factor in front, then the series. */
  private record Family(Expr exponential, Puiseux series, Expr power) {}

  private final Centre centre;
  private final int terms;
  private final Optional<Expr> leading;
  private final boolean linear;

  AsymptoticTask(Given given) {
    super(given);
    refuseConditions("asymptotic");
    centre =
        given.formula("about").isPresent()
            ? given.centre()
            : Centre.infinity(equation().variable());
    if (centre.point().filter(point -> !point.isZero()).isPresent()) {
      throw TaskException.at("about", "An asymptotic series is about 0 or infinity.");
    }
    terms = given.whole("terms", 1, MOST_TERMS, USUAL_TERMS);
    leading = given.formula("leading");
    linear = LinearEquation.of(equation()).filter(LinearEquation::isHomogeneous).isPresent();
  }

  @Override
  public Sentence instruction() {
    return Sentence.of(
        "Find {} as {} tends to {}{}.",
        linear
            ? "a formal solution, an exponential times a series of powers,"
            : "an asymptotic series of powers for a solution",
        equation().variable(),
        centre.point().isPresent() ? "0" : "infinity",
        leading
            .map(
                term ->
                    Sentence.of(
                        linear && term.canonical().is(EXP)
                            ? ", the one with the factor {}"
                            : ", the one that starts with {}",
                        term))
            .orElse(Sentence.of("")));
  }

  @Override
  public Optional<Sentence> demand() {
    return Optional.of(
        terms == 1
            ? Sentence.of("Give its first term.")
            : Sentence.of(
                "Give the first {} terms of the series that are not zero, with exact coefficients.",
                terms));
  }

  @Override
  Key solve() {
    Optional<Transseries.Found> found =
        linear ? Optional.empty() : Optional.of(transseries(terms + SPARE_TERMS));
    List<Family> all = found.map(AsymptoticTask::families).orElseGet(this::formalBasis);
    List<Family> families =
        all.stream()
            .filter(this::isCheckable)
            .filter(family -> leading.map(term -> startsWith(family, term)).orElse(true))
            .toList();
    if (families.isEmpty()) {
      throw leading.isPresent() && all.stream().anyMatch(this::isCheckable)
          ? TaskException.at(
              "leading",
              "No series starts so. They start with: "
                  + all.stream()
                      .map(family -> Notation.TEXT.print(shown(family, 1, false)))
                      .collect(Collectors.joining("; "))
                  + ".")
          : TaskException.unsolved(
              "No series of powers with so many terms and without free constants was found.");
    }
    boolean complete =
        leading.isPresent()
            || (families.size() == all.size()
                && found.stream().allMatch(powers -> powers.outside().isEmpty()));
    List<Sentence.Formula> answer =
        families.stream()
            .map(family -> Sentence.Formula.equal(equation().unknown(), shown(family, terms, true)))
            .toList();
    return new Key(
        new Solution(
            steps(families.get(0), found),
            List.of(
                new Step(
                    Sentence.of(
                        answer.size() == 1
                            ? "Asymptotic series"
                            : "Asymptotic series; any one will do"),
                    answer)),
            List.of(Sentence.of("The series is formal and may diverge.")),
            Sentence.of(
                "Substituted back by exact algebra: the residual vanishes to the order that the"
                    + " terms allow."),
            Notation.PLAIN.print(shown(families.get(0), terms, true))),
        text -> {
          Typed typed = typed(text);
          return typed.exactly(typed.mark(formulas -> mark(formulas, families, complete)));
        });
  }

  private List<Step> steps(Family family, Optional<Transseries.Found> found) {
    AsymptoticSteps steps = new AsymptoticSteps(equation(), centre);
    Symbol x = equation().variable();
    List<Expr> summands = family.series().cut(terms).summands(x);
    return found
        .map(powers -> steps.ofPowers(powers, summands))
        .orElseGet(
            () ->
                steps.ofFormalSolution(
                    LinearEquation.of(equation()).orElseThrow(),
                    family.exponential().times(x.pow(family.power())),
                    summands));
  }

  private Transseries.Found transseries(int length) {
    Transseries result =
        wronski.transseries(
            equation(), new Transseries.Request(centre.point().isEmpty(), length, 1));
    if (result instanceof Transseries.Found found) {
      return found;
    }
    throw result instanceof Transseries.Unsolved unsolved
        ? TaskException.unsolved(unsolved.reason())
        : TaskException.outOfTime();
  }

  private static List<Family> families(Transseries.Found found) {
    return found.families().stream()
        .filter(family -> !family.phi().isZero())
        .map(family -> new Family(ONE, family.phi(), ZERO))
        .toList();
  }

  /** A formal basis is cut at a power, so it is lengthened until it has enough terms. */
  private List<Family> formalBasis() {
    for (int powers = terms + SPARE_TERMS; ; powers *= 2) {
      FormalBasis basis = wronski.formalBasis(equation(), centre, powers);
      if (basis.members().isEmpty()) {
        throw TaskException.unsolved("No formal basis was found: " + basis.obstacle() + ".");
      }
      if (powers > MOST_POWERS
          || basis.members().stream()
              .map(FormalSolution::series)
              .allMatch(series -> series.isExact() || series.terms().size() > terms + 2)) {
        return basis.members().stream()
            .map(
                member ->
                    new Family(
                        EXP.of(
                            Sum.asGiven(member.exponential().summands(equation().variable()))
                                .canonical()),
                        member.series(),
                        member.power().expression()))
            .toList();
      }
    }
  }

  private boolean isCheckable(Family family) {
    Set<Symbol> symbols = shown(family, Integer.MAX_VALUE, false).symbols();
    symbols.removeAll(equation().parameters());
    symbols.remove(equation().variable());
    return symbols.isEmpty()
        && !Double.isNaN(Signs.roughly(family.power()))
        && (family.series().isExact() || family.series().terms().size() >= terms);
  }

  private boolean startsWith(Family family, Expr term) {
    return isFirstTerm(family, term)
        || (linear && Mark.holds(new Identity(List.of(), ONE).of(term, family.exponential())));
  }

  private boolean isFirstTerm(Family family, Expr term) {
    return Mark.holds(new Identity(List.of(), ONE).of(term, shown(family, 1, false)));
  }

  private Expr shown(Family family, int length, boolean withDots) {
    Puiseux series = family.series().cut(length);
    List<Expr> summands = new ArrayList<>(series.summands(equation().variable()));
    if (withDots && !series.isExact()) {
      summands.add(Remainder.DOTS);
    }
    return Product.asGiven(
        Stream.of(
                family.exponential(),
                equation().variable().pow(family.power()),
                Sum.asGiven(summands))
            .filter(factor -> !factor.equals(ONE))
            .toList());
  }

  private Typed typed(String answer) {
    return new Typed(answer, equation().variable(), equation().parameters());
  }

  @Override
  Prose.Formula reading(String answer) {
    return typed(answer).readAs();
  }

  /** Of several series, each must be right. */
  private Mark mark(List<Expr> formulas, List<Family> families, boolean complete) {
    List<Mark> marks =
        formulas.stream()
            .map(
                formula ->
                    families.stream()
                        .flatMap(family -> mark(formula, family).stream())
                        .reduce(Mark::or)
                        .orElseGet(() -> stranger(formula, complete)))
            .toList();
    return marks.stream()
        .filter(mark -> mark.verdict() != Verdict.CORRECT)
        .findFirst()
        .orElse(marks.get(0));
  }

  /**
   * A series that starts like no family is wrong, if it is plain and the families are all known.
   */
  private Mark stranger(Expr formula, boolean complete) {
    Expr written = written(formula);
    Symbol x = equation().variable();
    boolean plain =
        written.find(Call.class::isInstance).stream().allMatch(call -> !call.has(x) || call.is(EXP))
            && written.find(node -> node.is(EXP) && node.has(x)).size() <= (linear ? 1 : 0)
            && written.symbols().stream()
                .allMatch(
                    symbol ->
                        symbol.equals(x)
                            || equation().parameters().contains(symbol)
                            || (linear && written.has(x)))
            && written
                .find(node -> node instanceof Power && node.base() instanceof Sum && node.has(x))
                .isEmpty();
    return plain && complete && hasClearStart(written)
        ? Mark.incorrect(Mistake.WRONG_ANSWER, "Your series does not start with the right term.")
        : Mark.undecided("it does not start like a series that Wronski found");
  }

  /** Whether it is a sum of powers, times the exponential of powers that grow, if it has one. */
  private boolean hasClearStart(Expr written) {
    Expr exponential =
        Expr.product(
            List.copyOf(written.find(node -> node.is(EXP) && node.has(equation().variable()))));
    try {
      TermList.of(Expansion.of(Expansion.of(written).over(exponential)), centre);
      return !exponential.is(EXP)
          || TermList.of(Expansion.of(exponential.parts().get(0)), centre).terms().keySet().stream()
              .allMatch(place -> place.power() < 0);
    } catch (NoSeriesException otherForm) {
      return false;
    }
  }

  /** What is typed, for a positive variable: √(π/(2x)) is a constant times a power of it. */
  private Expr written(Expr formula) {
    Symbol x = equation().variable();
    return SeriesKey.written(formula)
        .rewrite(
            node -> {
              if (node.is(ABS) && node.parts().get(0).equals(x)) {
                return x;
              }
              return node instanceof Power && node.base().has(x) && !(node.base() instanceof Sum)
                  ? Expr.product(
                      node.base().factors().stream()
                          .map(
                              factor ->
                                  factor.base().equals(x)
                                      ? x.pow(factor.exponent().times(node.exponent()))
                                      : factor.pow(node.exponent()))
                          .toList())
                  : node;
            });
  }

  /** The mark against one family; empty if the answer starts like another. */
  private Optional<Mark> mark(Expr formula, Family family) {
    Symbol x = equation().variable();
    Expr series = Expansion.of(Expansion.of(written(formula)).over(family.exponential()));
    TermList typed;
    try {
      typed = TermList.of(series, centre);
    } catch (NoSeriesException otherExponential) {
      return Optional.empty();
    }
    TermList right =
        TermList.of(
            Expansion.of(
                Sum.asGiven(family.series().summands(x)).canonical().times(x.pow(family.power()))),
            centre);
    List<Double> powers = right.terms().keySet().stream().map(TermList.Place::power).toList();
    SeriesKey.Known known =
        new SeriesKey.Known(
            right,
            leading.filter(term -> isFirstTerm(family, term)).isPresent()
                ? powers.get(0)
                : Double.NEGATIVE_INFINITY,
            powers.get(Math.min(terms, powers.size()) - 1),
            family.series().isExact() ? Double.POSITIVE_INFINITY : powers.get(powers.size() - 1));
    if (typed.isEmpty() || typed.first().compareTo(right.first()) != 0) {
      return Optional.empty();
    } else if (linear) {
      return Optional.of(
          new SeriesKey(centre, Optional.empty(), List.of(known), equation().parameters())
              .single(series, right.first()));
    }
    return TermList.isZero(typed.at(right.first()).minus(right.at(right.first())))
        ? Optional.of(
            new SeriesKey(centre, Optional.of(known), List.of(), equation().parameters())
                .general(List.of(series)))
        : Optional.empty();
  }
}
