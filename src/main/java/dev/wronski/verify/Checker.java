package dev.wronski.verify;

import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.api.Internal;
import dev.wronski.notation.AnswerReader;
import dev.wronski.notation.ReadProblem;
import dev.wronski.notation.ReadSystem;
import dev.wronski.notation.Reading;
import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.text.Leftover;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Remainder;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.parametric.ParametricCheck;
import dev.wronski.verify.quadrature.IntegralsLeft;
import dev.wronski.verify.sampling.Numbers;
import dev.wronski.verify.series.SeriesGrader;
import dev.wronski.verify.systems.ImplicitComponents;
import dev.wronski.verify.systems.Mistakes;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Grades a typed answer. It is incorrect only if it is so in every way that it can be read. */
public final class Checker {
  private final GeneralProblem problem;
  private final Set<Rational> givenDecimals;
  private final AnswerReader reader;
  private final Verifier verifier;

  private Checker(ReadSystem read, AnswerReader reader) {
    this.problem = read.problem();
    this.givenDecimals = read.decimals();
    this.reader = reader;
    this.verifier = new Verifier(problem);
  }

  public static Check check(ReadProblem problem, String answer) {
    return check(problem.system(), answer);
  }

  /** The same for a problem in any number of unknowns. */
  @Internal
  public static Check check(ReadSystem problem, String answer) {
    Check check = check(problem, () -> new AnswerReader(problem, answer));
    return check.verdict() == Verdict.UNREADABLE
        ? NoAttempt.of(problem.problem(), answer).orElse(check)
        : check;
  }

  /** Likewise, for an answer that is read in another way. */
  @Internal
  public static Check check(ReadProblem problem, Supplier<AnswerReader> answer) {
    return check(problem.system(), answer);
  }

  private static Check check(ReadSystem problem, Supplier<AnswerReader> answer) {
    try {
      return new Checker(problem, answer.get()).check();
    } catch (UnreadableException malformed) {
      return Check.unreadable(Sentence.of("{}", malformed.withCaret()));
    }
  }

  private Check check() {
    Reading chosen = reader.usual();
    Finding best = verify(chosen);
    for (Reading other : best instanceof Finding.Holds ? List.<Reading>of() : reader.others()) {
      Finding finding = verify(other);
      if (other.slip() && finding instanceof Finding.Holds && best instanceof Finding.Fault) {
        return Check.undecided(
            Optional.of(reader.usual()),
            other.branches().size() != reader.usual().branches().size()
                ? Sentence.of(
                    "It is not clear which of your formulas is the answer. Give only that one, or"
                        + " ask your instructor.")
                : Sentence.of(
                    "As typed this is not right, but it would be if you meant {}. Type it that way,"
                        + " with * for each product and no remark, or ask your instructor.",
                    other.branches()));
      } else if (finding instanceof Finding.Holds && gainsOnlyALetter(best, chosen, other)) {
        return Check.undecided(
            Optional.of(chosen),
            Sentence.of(
                "This is a solution, but it is the general one only if you meant {}. Type it that"
                    + " way, or ask your instructor.",
                other.branches()));
      } else if (!other.slip() && merit(finding) > merit(best)) {
        chosen = other;
        best = finding;
      }
      if (best instanceof Finding.Holds) {
        break;
      }
    }
    return graded(chosen, best);
  }

  /** Reading atan(1) as a·tan(1) must not hand a solution the constant that it lacks. */
  private static boolean gainsOnlyALetter(Finding finding, Reading reading, Reading other) {
    return finding instanceof Finding.Fault fault
        && (fault.reason() == Reason.TOO_FEW_CONSTANTS
            || fault.reason() == Reason.DEPENDENT_CONSTANTS)
        && !letters(reading).containsAll(letters(other));
  }

  private static Set<Symbol> letters(Reading reading) {
    return new Tuple(reading.branches().stream().map(Equation::difference).toList()).symbols();
  }

  private Finding verify(Reading reading) {
    Optional<Problem> parametric = problem.scalar().filter(reading::isParametric);
    if (parametric.isPresent()) {
      return new ParametricCheck(parametric.get()).complete(reading.branches());
    }
    return SeriesGrader.grade(problem, reading.branches())
        .orElseGet(
            () ->
                new StatedRestrictions(problem, reading)
                    .on(worked(reading, ofFormulas(reading.branches()))));
  }

  private Finding ofFormulas(List<Equation> branches) {
    return ImplicitComponents.grade(problem, branches).orElseGet(() -> verifier.complete(branches));
  }

  /** A slip earns no mark, so it does not matter whether its integrals could be worked out. */
  private Finding worked(Reading reading, Finding finding) {
    return reading.slip() ? finding : IntegralsLeft.on(problem, reading.branches(), finding);
  }

  /** Right beats undecided, which beats any fault; a later fault beats an earlier one. */
  static int merit(Finding finding) {
    if (finding instanceof Finding.Fault fault) {
      return switch (fault.reason()) {
        case NOT_A_SOLUTION -> 0;
        case MISSES_FORCING -> 1;
        case CONDITION_FAILS, TOO_FEW_CONSTANTS, DEPENDENT_CONSTANTS -> 2;
      };
    }
    return finding instanceof Finding.Open ? 3 : 4;
  }

  private Check graded(Reading reading, Finding finding) {
    List<Sentence> feedback = new ArrayList<>();
    Optional<Symbol> undefined = new UndefinedLetters(problem, reading).find(finding);
    Optional<Leftover> leftover =
        reading.leftovers().stream()
            .filter(each -> each.effects().contains(overturning(finding)))
            .findFirst();
    if (undefined.isPresent()) {
      return Check.unreadable(
          Sentence.of(
              "The letter {} is not in the problem, and your answer does not say what it is. Type"
                  + " its value in its place, or add \"where {}\".",
              undefined.get(),
              Sentence.Formula.equal(undefined.get(), Remainder.DOTS)));
    } else if (finding instanceof Finding.Open open) {
      return Check.undecided(Optional.of(reading), open.why());
    } else if (leftover.isPresent()) {
      return Check.undecided(
          Optional.of(reading),
          "\""
              + leftover.get().typed()
              + "\" was not understood, and may change what the formula says");
    } else if (finding instanceof Finding.Holds holds) {
      feedback.add(praise());
      feedback.addAll(holds.remarks());
      feedback.addAll(notes(reading));
      return new Check(
          Verdict.CORRECT,
          Optional.empty(),
          Optional.of(holds.evidence()),
          Optional.of(reading),
          feedback,
          false);
    } else if (!reader.isExhaustive()) {
      return Check.undecided(
          Optional.of(reading),
          Sentence.of(
              "This answer can be read in too many ways to try them all. Add brackets to its"
                  + " exponents and divisors."));
    }
    Finding.Fault fault = (Finding.Fault) finding;
    Set<Rational> ownDecimals = new LinkedHashSet<>(reading.decimals());
    ownDecimals.removeAll(givenDecimals);
    feedback.addAll(explain(fault, ownDecimals));
    // An eigenvalue that is only rounded needs no other explanation.
    if (problem.unknowns().size() > 1 && !feedback.contains(Numbers.giveExactValue(ownDecimals))) {
      feedback.addAll(Mistakes.behind(fault.reason(), problem, reading.branches()));
    }
    feedback.addAll(notes(reading));
    if (!reader.notes().isEmpty()) {
      feedback.add(Sentence.of("The answer is not right in either reading."));
    }
    return new Check(
        Verdict.INCORRECT,
        Optional.of(fault.reason()),
        Optional.of(fault.evidence()),
        Optional.of(reading),
        feedback,
        false);
  }

  private Sentence praise() {

    if (!problem.conditions().isEmpty()) {
      return Sentence.of("Your answer solves the {} and meets the conditions.", problem.noun());
    }
    return problem.order() == 0
        ? Sentence.of("Your answer solves the {}.", problem.noun())
        : Sentence.of("Your answer is the general solution.");
  }

  /** What words beside a formula would have to do to overturn this finding on it. */
  private static Leftover.Effect overturning(Finding finding) {
    if (finding instanceof Finding.Fault fault) {
      return fault.reason() == Reason.NOT_A_SOLUTION
          ? Leftover.Effect.REPAIRS
          : Leftover.Effect.COMPLETES;
    }
    return Leftover.Effect.NARROWS;
  }

  /** A fault stands even if putting it into words is beyond the limits. */
  @Internal
  public static List<Sentence> explain(Finding.Fault fault, Set<Rational> decimals) {
    try {
      return fault.explanation().given(decimals);
    } catch (LimitExceededException | UndefinedException | IndeterminateException beyondReach) {
      return List.of(
          Sentence.of(
              fault.reason() == Reason.CONDITION_FAILS
                  ? "Your answer does not meet the conditions."
                  : "Substituting your answer does not satisfy the equation."));
    }
  }

  /** How the answer was read, wherever it could have been read otherwise. */
  private List<Sentence> notes(Reading reading) {
    List<Sentence> notes = new ArrayList<>(reading.remarks());
    notes.addAll(reader.notes());
    if (notes.isEmpty() && !reading.branches().equals(reader.usual().branches())) {
      notes.add(Sentence.of("It can be read in two ways, and was read as {}.", reading.branches()));
    }
    return notes;
  }
}
