package dev.wronski.verify.points;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.notation.points.LabelledPoint;
import dev.wronski.notation.points.PointList;
import dev.wronski.notation.points.Trait;
import dev.wronski.numeric.Evaluator;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.Verdict;
import dev.wronski.verify.amount.RoundedMatch;
import dev.wronski.verify.identity.Comparison;
import dev.wronski.verify.identity.Flaw;
import dev.wronski.verify.identity.Identity;
import dev.wronski.verify.identity.NearNumber;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** One comparison of listed points with the equilibria. A point that is none outweighs all else. */
final class PointMatching {
  /** How far a decimal may be from a coordinate that has no closed form. */
  private static final BigDecimal TOLERANCE = new BigDecimal("0.001");

  /**
   * How far a decimal may be from a coordinate, and by at most a tenth of itself, to count as near.
   */
  private static final BigDecimal ROUNDING = new BigDecimal("0.05");

  private static final String UNDEFINED = "undefined";
  private static final Rational BESIDE = Rational.of(1, 1_000_000_007);
  private static final int BITS = 256;
  private static final long STEPS = 1_000_000;

  /** How well a typed point must agree with an equilibrium. Each admits those before it. */
  private enum Fit {
    EXACT,
    ROUNDED,
    NEAR
  }

  private final EquilibriumKey key;
  private final PointList answer;
  private final RoundedMatch rounding;
  private final Identity identity = new Identity(List.of(), ONE);
  private final List<Sentence> strangers = new ArrayList<>();
  private final List<Comparison> rounded = new ArrayList<>();
  private final List<Sentence> misclassified = new ArrayList<>();
  private final List<String> doubts = new ArrayList<>();

  PointMatching(EquilibriumKey key, PointList answer, RoundedMatch rounding) {
    this.rounding = rounding;
    this.key = key;
    this.answer = answer;
  }

  Comparison verdict() {
    if (answer.points().isEmpty()) {
      return key.known().isEmpty()
          ? Comparison.correct("There is no equilibrium.")
          : Comparison.incorrect(Flaw.WRONG_ANSWER, "There is an equilibrium.");
    } else if (!answer.points().stream().allMatch(point -> family(point).isEvenlySpaced())) {
      return Comparison.undecided("its points are not evenly spaced in their index");
    } else if (rounding.hasAllowedDecimals()
        && answer.points().stream().anyMatch(point -> !point.indices().isEmpty())) {
      Comparison exact = compared();
      return exact.verdict() == Verdict.CORRECT
          ? exact
          : Comparison.undecided("it gives a family of points with decimals");
    }
    return compared();
  }

  private Comparison compared() {
    answer.points().forEach(this::examine);
    if (!strangers.isEmpty()) {
      return Comparison.incorrect(Flaw.WRONG_ANSWER, "{}", strangers.get(0));
    }
    List<Comparison> faults = new ArrayList<>(omissions());
    misclassified.stream()
        .findFirst()
        .ifPresent(why -> faults.add(Comparison.incorrect(Flaw.MISCLASSIFIED, "{}", why)));
    rounded.stream().min(RoundedMatch.WORST_FIRST).ifPresent(faults::add);
    if (!doubts.isEmpty() && (faults.isEmpty() || misclassified.isEmpty())) {
      return Comparison.undecided(doubts.get(0));
    } else if (faults.isEmpty()) {
      return Comparison.correct(
          key.wantsTraits()
              ? "These are all the equilibria, and each is classified correctly."
              : "These are all the equilibria.");
    }
    return new Comparison(
        Verdict.INCORRECT,
        faults.get(0).flaw(),
        Sentence.join(faults.stream().map(Comparison::feedback).toList()));
  }

  private static PointFamily family(LabelledPoint point) {
    return new PointFamily(point.at(), point.indices());
  }

  /** Tests that each member is an equilibrium, and has the traits that the answer gives it. */
  private void examine(LabelledPoint point) {
    for (List<Expr> member : family(point).members()) {
      Optional<KnownEquilibrium> same = find(member, Fit.EXACT);
      Optional<KnownEquilibrium> meant = same.or(() -> meant(member));
      if (meant.isEmpty()) {
        examineStranger(member, point);
        continue;
      } else if (same.isEmpty()) {
        examineRounding(member, meant.get());
      }
      for (Trait trait : point.traits()) {
        Evidence evidence = meant.get().classification().of(trait);
        if (evidence == Evidence.REFUTED) {
          misclassified.add(
              Sentence.of(
                  same.isPresent()
                      ? "{} is an equilibrium, but what you say of it does not all hold."
                      : "What you say of the equilibrium near {} does not all hold.",
                  shown(member)));
        } else if (evidence == Evidence.UNDECIDED) {
          doubts.add(
              "whether \""
                  + trait.words()
                  + "\" is right there depends on the definition, or on more than the"
                  + " linearisation");
        }
      }
    }
  }

  private void examineRounding(List<Expr> point, KnownEquilibrium meant) {
    String wanted =
        rounding
            .rule()
            .digits()
            .map(count -> count + " correct digits")
            .orElse(meant.hasClosedForm() ? "the exact value" : "three decimals");
    if (!agree(point, meant.place().nearest(point), meant.hasClosedForm(), Fit.ROUNDED)) {
      rounded.add(
          Comparison.incorrect(
              Flaw.IMPRECISE, "{} is only near an equilibrium. Give {}.", shown(point), wanted));
    } else if (rounding.rule().digits().isEmpty()) {
      rounded.add(
          Comparison.incorrect(Flaw.ROUNDED, "{} is rounded. Give {}.", shown(point), wanted));
    }
  }

  /** The equilibrium that a point fits best. */
  private Optional<KnownEquilibrium> meant(List<Expr> point) {
    return find(point, Fit.EXACT)
        .or(() -> find(point, Fit.ROUNDED))
        .or(() -> find(point, Fit.NEAR));
  }

  private Optional<KnownEquilibrium> find(List<Expr> point, Fit fit) {
    return key.known().stream()
        .filter(known -> agree(point, known.place().nearest(point), known.hasClosedForm(), fit))
        .findFirst();
  }

  /** A point that the key lacks is substituted, so that no true equilibrium is called wrong. */
  private void examineStranger(List<Expr> point, LabelledPoint listed) {
    Map<Symbol, Expr> values = new HashMap<>();
    IntStream.range(0, point.size())
        .forEach(i -> values.put(key.coordinates().get(i), point.get(i)));
    boolean isOutside = key.range().excludes(point.get(0));
    for (int i = 0; i < point.size(); i++) {
      Symbol coordinate = key.coordinates().get(i);
      Symbol rate = coordinate.withPrimes(coordinate.primes() + 1);
      Optional<String> fault = fault(key.rates().get(i), values);
      if (fault.isPresent() && isOutside && !answer.decimals().isEmpty()) {
        doubts.add("it gives decimals for a point outside the range");
        return;
      } else if (fault.equals(Optional.of(UNDEFINED))
          && !isLargeBeside(key.rates().get(i), values)) {
        doubts.add(
            "the equation is undefined at one of its points, where a rate may still tend to 0");
        return;
      } else if (fault.isPresent()) {
        strangers.add(
            Sentence.of(
                "{} is not an equilibrium: {} is {} there.", shown(point), rate, fault.get()));
        return;
      }
    }
    if (point.stream().anyMatch(PointMatching::isNotReal)) {
      strangers.add(Sentence.of("{} is not real, so it is no equilibrium.", shown(point)));
    } else if (!isOutside) {
      doubts.add("it has a point that could not be matched with an equilibrium");
    } else if (!listed.traits().isEmpty() && listed.indices().isEmpty()) {
      doubts.add("it classifies a point outside the range");
    }
  }

  /** Books count y = 0 as an equilibrium of y' = y ln(5/y), but no pole of a rate. */
  private static boolean isLargeBeside(Expr rate, Map<Symbol, Expr> values) {
    Map<Symbol, Expr> beside = new HashMap<>();
    values.forEach((coordinate, value) -> beside.put(coordinate, value.plus(BESIDE)));
    return Math.abs(Signs.roughly(rate.substituteAsGiven(beside))) > 1;
  }

  private static boolean isNotReal(Expr value) {
    return value.symbols().isEmpty()
        && !new Evaluator(new Budget(STEPS)).value(value, BITS).im().containsZero();
  }

  private Optional<String> fault(Expr rate, Map<Symbol, Expr> values) {
    try {
      return Optional.of("not 0")
          .filter(any -> identity.of(rate.substitute(values), ZERO) == Evidence.REFUTED);
    } catch (UndefinedException undefined) {
      return Optional.of(UNDEFINED);
    }
  }

  /** The equilibria that the answer lacks, or lists without a word on them. */
  private List<Comparison> omissions() {
    int all = 0;
    List<List<Expr>> listed = new ArrayList<>();
    Optional<List<Expr>> bare = Optional.empty();
    for (KnownEquilibrium known : key.known()) {
      for (List<Expr> member : known.place().members()) {
        all++;
        List<LabelledPoint> mentions = mentionsOf(member, known);
        if (!mentions.isEmpty()) {
          listed.add(member);
          if (bare.isEmpty() && mentions.stream().allMatch(point -> point.traits().isEmpty())) {
            bare = Optional.of(family(mentions.get(0)).nearest(member));
          }
        }
      }
    }
    List<Comparison> faults = new ArrayList<>();
    boolean isOnlyTheOrigin = listed.stream().flatMap(List::stream).allMatch(Expr::isZero);
    if (listed.size() < all) {
      faults.add(
          Comparison.incorrect(
              isOnlyTheOrigin
                  ? Flaw.TRIVIAL
                  : misclassified.isEmpty() ? Flaw.INCOMPLETE : Flaw.WRONG_ANSWER,
              key.known().get(0).place().indices().isEmpty()
                  ? "An equilibrium is missing."
                  : "Some equilibria are missing: there are infinitely many."));
    }
    if (key.wantsTraits() && bare.isPresent()) {
      faults.add(
          Comparison.incorrect(
              isOnlyTheOrigin ? Flaw.TRIVIAL : Flaw.INCOMPLETE,
              "Say how the solutions behave near {}.",
              shown(bare.get())));
    }
    return faults;
  }

  /**
   * A rounded point counts for the equilibrium that it is taken for, and not for a neighbour too.
   */
  private List<LabelledPoint> mentionsOf(List<Expr> member, KnownEquilibrium known) {
    return answer.points().stream()
        .filter(
            point -> {
              List<Expr> typed = family(point).nearest(member);
              return agree(typed, member, known.hasClosedForm(), Fit.EXACT)
                  || (agree(typed, member, known.hasClosedForm(), Fit.NEAR)
                      && meant(typed).equals(Optional.of(known)));
            })
        .toList();
  }

  private boolean agree(List<Expr> typed, List<Expr> right, boolean hasClosedForm, Fit fit) {
    return IntStream.range(0, typed.size())
        .allMatch(
            i ->
                typed.get(i).equals(right.get(i))
                    || (!hasClosedForm && isWithin(TOLERANCE, typed.get(i), right.get(i)))
                    || (fit == Fit.NEAR && isNear(typed.get(i), right.get(i)))
                    || Identity.holds(identity.of(typed.get(i), right.get(i)))
                    || (fit != Fit.EXACT && isRounded(typed.get(i), right.get(i), fit)));
  }

  private boolean isRounded(Expr typed, Expr right, Fit fit) {
    return rounding
        .ofNumber(typed, right)
        .filter(found -> found.verdict() != Verdict.UNDECIDED)
        .filter(found -> fit == Fit.NEAR || !found.flaw().equals(Optional.of(Flaw.IMPRECISE)))
        .isPresent();
  }

  /** Only a decimal is near, and only to a number whose own decimals go on. */
  private boolean isNear(Expr typed, Expr right) {
    return typed instanceof Rational number
        && answer.decimals().contains(number.abs())
        && !(right instanceof Rational exact
            && BigInteger.valueOf(100).mod(exact.denominator()).signum() == 0)
        && isWithin(
            ROUNDING.min(BigDecimal.valueOf(number.abs().doubleValue()).movePointLeft(1)),
            typed,
            right);
  }

  private static boolean isWithin(BigDecimal distance, Expr typed, Expr right) {
    return new NearNumber(BigDecimal.ZERO, distance).with(typed.minus(right)).verdict()
        == Verdict.CORRECT;
  }

  /** The point for a sentence, with its decimals as they were typed. */
  private Sentence shown(List<Expr> point) {
    Sentence.Relation relation =
        answer.decimals().isEmpty() ? Sentence.Relation.EQUAL : Sentence.Relation.DECIMAL;
    return point.size() == 1
        ? Sentence.of("{}", Sentence.Formula.of(key.coordinates().get(0), relation, point.get(0)))
        : LabelledPoint.sentence(point, relation);
  }
}
