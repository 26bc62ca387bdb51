package dev.wronski.verify.transform;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.TWO;
import static dev.wronski.algebra.Rational.ZERO;
import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import dev.wronski.notation.statement.FormulaList;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Premises;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.verify.Verdict;
import dev.wronski.verify.amount.RoundedMatch;
import dev.wronski.verify.identity.Comparison;
import dev.wronski.verify.identity.Flaw;
import dev.wronski.verify.identity.Identity;
import dev.wronski.verify.model.PieceIdentity;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Marks one side of a Laplace pair: a transform, or an inverse. Functions of time are compared for
 * t &gt; 0, piece by piece, and transforms just beyond the point where they begin to converge.
 *
 * @param line the stretch of s or t on which the two must agree
 * @param other the variable of the other side of the pair
 * @param slips wrong results that are usual, each with its feedback
 */
public record PairKey(
    Expr right,
    NumberLine line,
    Symbol other,
    Set<Symbol> parameters,
    String noun,
    List<Slip> slips) {

  /** A wrong result, and what to tell the student who has it. */
  public record Slip(Expr result, String feedback) {}

  /** For a transform that holds where s exceeds the rates. */
  public static PairKey ofImage(
      Expr image, Symbol s, Symbol t, List<Expr> rates, Set<Symbol> parameters, List<Slip> usual) {
    Expr from =
        Expr.sum(
            rates.stream().filter(rate -> Premises.NONE.sign(rate) >= 0).map(ABS::of).toList());
    Expr right = image.canonical();
    List<Slip> slips = new ArrayList<>(usual);
    Expr advanced =
        right.rewrite(node -> node.is(EXP) && node.has(s) ? node.substitute(s, s.negate()) : node);
    slips.add(new Slip(advanced, "Check the sign in the exponential that a delay brings."));
    slips.add(
        new Slip(
            right.rewrite(node -> node.is(EXP) && node.has(s) ? ONE : node),
            "A step or an impulse at a later time brings an exponential factor."));
    if (usual.isEmpty()) {
      Stream.of(right, right.negate())
          .forEach(
              each ->
                  slips.add(
                      new Slip(
                          each.substitute(s, s.negate()),
                          "Check the direction in which an exponential factor shifts the"
                              + " transform.")));
    }
    return new PairKey(
        right,
        NumberLine.of(s).on(Interval.between(from.plus(Rational.of(1, 8)), from.plus(TWO))),
        t,
        parameters,
        "the transform",
        slips);
  }

  /** For a function of time. */
  public static PairKey ofFunction(Expr function, Symbol t, Symbol s, Set<Symbol> parameters) {
    Expr right = function.canonical();
    Map<Function, Function> exchanged =
        Map.of(Function.SIN, Function.COS, Function.COS, Function.SIN);
    List<Slip> slips =
        List.of(
            new Slip(
                right.rewrite(node -> node.is(EXP) && node.has(t) ? node.pow(-1) : node),
                "Check the signs in the exponents: each rate is a zero of the denominator."),
            new Slip(
                right.rewrite(node -> node.is(Function.HEAVISIDE) ? ONE : node),
                "A delayed function is 0 until it begins, so it needs a step."),
            new Slip(
                right.rewrite(
                    node ->
                        node instanceof Call call && exchanged.containsKey(call.function())
                            ? requireNonNull(exchanged.get(call.function())).of(call.argument())
                            : node),
                "Check which numerator belongs to a sine, and which to a cosine."));
    return new PairKey(
        right,
        NumberLine.of(t).on(Interval.above(ZERO)),
        s,
        parameters,
        "the inverse transform",
        slips);
  }

  public Comparison with(FormulaList typed, RoundedMatch rounding) {
    if (typed.items().size() > 1) {
      return Comparison.unreadable("Type one answer, not a list.");
    }
    Comparison found = with(typed.formulas().get(0));
    if (found.verdict() == Verdict.INCORRECT) {
      found = rounding.of(typed.formulas().get(0), right).orElse(found);
    }
    List<Expr> range = typed.items().get(0).range();
    boolean startsLater =
        line.range().to().isEmpty()
            && !range.isEmpty()
            && Premises.NONE.sign(range.get(0).canonical()) > 0;
    return startsLater
            && found.verdict() != Verdict.UNREADABLE
            && agreesFrom(range.get(0), typed.formulas().get(0))
        ? Comparison.undecided("it is right on its range, and does not say what comes before")
        : found;
  }

  private boolean agreesFrom(Expr start, Expr typed) {
    return Identity.holds(new PieceIdentity(line.on(Interval.above(start))).of(typed, right));
  }

  private Comparison with(Expr typed) {
    Symbol variable = line.variable();
    List<Symbol> strangers =
        typed.symbols().stream()
            .filter(letter -> !letter.equals(variable) && !parameters.contains(letter))
            .toList();
    if (strangers.isEmpty()) {
      return compare(typed);
    }
    Symbol stranger = strangers.get(0);
    if (strangers.size() == 1 && !typed.has(variable) && !stranger.name().matches("[A-R].*")) {
      // Some books write p for s, and x for t.
      Comparison renamed = compare(typed.substituteAsGiven(Map.of(stranger, variable)));
      if (!stranger.equals(other) || renamed.verdict() == Verdict.CORRECT) {
        return stranger.equals(other)
            ? Comparison.undecided("it is right, but in the wrong variable")
            : renamed;
      }
    }
    if (strangers.contains(other)) {
      return Comparison.incorrect(
          Flaw.WRONG_ANSWER,
          "Your answer still has {} in it. It must be a function of {} alone.",
          other,
          variable);
    }
    return strangers.stream().allMatch(letter -> letter.name().matches("[A-DcK]\\d?"))
        ? Comparison.incorrect(
            Flaw.WRONG_ANSWER,
            "Your answer has the constant {} in it, but {} has no free constant.",
            stranger,
            noun)
        : Comparison.unreadable(
            "The letter " + Notation.TEXT.print(stranger) + " has no meaning in this exercise.");
  }

  private Comparison compare(Expr typed) {
    PieceIdentity identity = new PieceIdentity(line);
    Comparison found = Comparison.upToSign(sign -> identity.of(typed, sign.apply(right)), noun);
    if (found.flaw().filter(Flaw.WRONG_ANSWER::equals).isEmpty() || typed.canonical().isZero()) {
      return found;
    }
    return slips.stream()
        .filter(
            slip ->
                !slip.result().equals(right) && Identity.holds(identity.of(typed, slip.result())))
        .map(Slip::feedback)
        .findFirst()
        .or(
            () ->
                Optional.of("It is off by a constant factor.")
                    .filter(any -> isMultiple(typed.canonical())))
        .map(advice -> Comparison.incorrect(Flaw.WRONG_ANSWER, "{} {}", found.feedback(), advice))
        .orElse(found);
  }

  private boolean isMultiple(Expr typed) {
    Symbol variable = line.variable();
    return typed.has(variable)
        && !Switches.occurIn(typed.plus(right), variable)
        && NormalForm.provesZero(
            typed.derivative(variable).times(right).minus(right.derivative(variable).times(typed)));
  }
}
