package dev.wronski.course.task;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Centre;
import dev.wronski.problem.Remainder;
import dev.wronski.problem.Sentence;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The verified series that an answer is compared with: a particular one, plus any combination of
 * members. The members start at different places, so an answer's terms at those places tell which
 * combination it is, and every other term must then agree.
 */
final class SeriesKey {
  /**
   * One series.
   *
   * @param free the last power whose term takes no work, as an initial value takes none
   * @param asked the last power that an answer must reach
   * @param known the last power through which these terms are right
   */
  record Known(TermList terms, double free, double asked, double known) {}

  /** A series of the answer: the multiples of the members in it, and what is wrong with it. */
  private record Match(List<Expr> multiples, Optional<Mark> fault, Progress progress) {}

  /** Of the terms that were asked for: how many are given, took work, and are missing. */
  private record Progress(long given, long worked, long missing) {
    Progress plus(Progress other) {
      return new Progress(given + other.given, worked + other.worked, missing + other.missing);
    }
  }

  private final Centre centre;
  private final Optional<Known> particular;
  private final List<Known> members;
  private final Set<Symbol> letters;

  /** The letters are the problem's parameters; any other in an answer is an arbitrary constant. */
  SeriesKey(Centre centre, Optional<Known> particular, List<Known> members, Set<Symbol> letters) {
    this.centre = centre;
    this.particular = particular.filter(series -> !series.terms().isEmpty());
    this.members =
        members.stream().sorted(Comparator.comparing(member -> member.terms().first())).toList();
    this.letters = letters;
  }

  /** What is typed, canonical and without its dots and O-terms. */
  static Expr written(Expr typed) {
    Map<Expr, Expr> zeros = new HashMap<>();
    typed.find(Remainder::is).forEach(remainder -> zeros.put(remainder, ZERO));
    return typed.substituteAsGiven(zeros).canonical();
  }

  /** Marks an answer that must hold every member: one sum with constants, or a list of series. */
  Mark general(List<Expr> formulas) {
    if (formulas.size() > 1 && (particular.isPresent() || members.isEmpty())) {
      return Mark.unreadable("Type the series as one formula.");
    }
    List<Match> matches = new ArrayList<>();
    List<List<Expr>> rows = new ArrayList<>();
    for (Expr formula : formulas) {
      Expr written = written(formula);
      List<Symbol> constants = constants(written);
      if (!isLinear(written, constants)) {
        return Mark.undecided(
            "it is not a sum of series in " + centre.variable() + ", each times a constant");
      }
      for (Symbol constant : constants) {
        Match match = match(written.derivative(constant), Optional.empty());
        matches.add(match);
        rows.add(match.multiples());
      }
      Match rest = match(withoutConstants(written, constants), particular);
      matches.add(rest);
      if (formulas.size() > 1 && constants.isEmpty()) {
        rows.add(rest.multiples());
      }
    }
    long absent =
        IntStream.range(0, members.size())
            .filter(k -> matches.stream().allMatch(match -> match.multiples().get(k).isZero()))
            .mapToLong(k -> members.get(k).terms().countThrough(members.get(k).asked()))
            .sum();
    Optional<Mark> fault = worst(matches);
    return earned(
        fault.orElseGet(() -> generality(rows)),
        matches.stream()
            .map(Match::progress)
            .reduce(new Progress(0, 0, fault.isPresent() ? absent : 0), Progress::plus));
  }

  /** Marks an answer that is one solution, which must start at this place; any multiple will do. */
  Mark single(Expr formula, TermList.Place start) {
    Expr written = written(formula);
    List<Symbol> constants = constants(written);
    if (constants.size() > 1 || !isLinear(written, constants)) {
      return Mark.undecided("one series was asked for, and it has several constants");
    }
    Expr series =
        constants.isEmpty() ? written : written.substitute(constants.get(0), Rational.of(7, 3));
    TermList terms = TermList.of(series, centre);
    if (terms.isEmpty() || terms.first().compareTo(start) != 0) {
      return Mark.incorrect(
          Mistake.WRONG_ANSWER, "Your series does not start with the right power.");
    }
    Match match = match(series, Optional.empty());
    return earned(match.fault().orElseGet(SeriesKey::right), match.progress());
  }

  /** Partial credit takes a term that was worked for, and half of all the answer's terms. */
  private static Mark earned(Mark mark, Progress progress) {
    return mark.mistake().filter(mistake -> mistake != Mistake.WRONG_TERM).isPresent()
            && (progress.worked() == 0 || progress.given() < progress.missing())
        ? new Mark(mark.verdict(), Optional.of(Mistake.TRIVIAL), mark.readAs(), mark.feedback())
        : mark;
  }

  private static Mark right() {
    return Mark.correct("Every term of your series is right.");
  }

  private List<Symbol> constants(Expr written) {
    return written.symbols().stream()
        .filter(symbol -> !symbol.equals(centre.variable()) && !letters.contains(symbol))
        .toList();
  }

  private boolean isLinear(Expr written, List<Symbol> constants) {
    boolean otherVariable =
        !written.has(centre.variable())
            && constants.stream().anyMatch(c -> c.name().matches("[xt]"));
    return !otherVariable
        && constants.stream().noneMatch(c -> written.derivative(c).anyMatch(constants::contains));
  }

  private static Expr withoutConstants(Expr written, List<Symbol> constants) {
    return written.substitute(constants.stream().collect(Collectors.toMap(c -> c, c -> ZERO)));
  }

  /** A wrong term comes before a doubt, and that before a series that only stops early. */
  private static Optional<Mark> worst(List<Match> matches) {
    List<Optional<Mistake>> order =
        List.of(
            Optional.of(Mistake.WRONG_TERM),
            Optional.empty(),
            Optional.of(Mistake.MISSES_FORCING),
            Optional.of(Mistake.TOO_FEW_TERMS));
    return matches.stream()
        .flatMap(match -> match.fault().stream())
        .min(Comparator.comparingInt(mark -> order.indexOf(mark.mistake())));
  }

  private Match match(Expr series, Optional<Known> offset) {
    TermList typed = TermList.of(series, centre);
    TermList rest = offset.map(known -> typed.minus(ONE, known.terms())).orElse(typed);
    List<Known> involved = new ArrayList<>(offset.stream().toList());
    List<Expr> multiples = new ArrayList<>();
    for (Known member : members) {
      TermList.Place start = member.terms().first();
      Expr multiple = Simplifier.normal(rest.at(start).over(member.terms().at(start)));
      multiples.add(multiple);
      if (!multiple.isZero()) {
        rest = rest.minus(multiple, member.terms());
        involved.add(member);
      }
    }
    double asked = involved.isEmpty() ? Double.NEGATIVE_INFINITY : involved.get(0).asked();
    long given = typed.countThrough(asked);
    long free =
        involved.isEmpty() ? 0 : typed.countThrough(Math.min(asked, involved.get(0).free()));
    Optional<Mark> fault = fault(typed, rest, involved, asked);
    if (fault.isPresent()
        && offset.isPresent()
        && !members.isEmpty()
        && match(series, Optional.empty()).fault().isEmpty()) {
      fault =
          Optional.of(
              Mark.incorrect(
                  Mistake.MISSES_FORCING, "Your series solves only the homogeneous equation."));
    }
    return new Match(multiples, fault, new Progress(given, given - free, rest.countThrough(asked)));
  }

  /** What is wrong with typed terms, given their difference from the series that they stand for. */
  private Optional<Mark> fault(
      TermList typed, TermList difference, List<Known> involved, double asked) {
    double known =
        involved.stream().mapToDouble(Known::known).min().orElse(Double.POSITIVE_INFINITY);
    for (TermList.Place place : difference.terms().keySet()) {
      if (place.power() <= known + TermList.CLOSE && typed.goesPast(place)) {
        return Optional.of(
            Mark.incorrect(Mistake.WRONG_TERM, "The first wrong term is {}.", describe(place)));
      }
    }
    long missing = difference.countThrough(asked);
    if (!typed.isEmpty() && typed.terms().lastKey().power() > known + TermList.CLOSE) {
      return Optional.of(Mark.undecided("it has far more terms than were asked for"));
    } else if (missing == 0) {
      return Optional.empty();
    }

    return Optional.of(
        Mark.incorrect(
            Mistake.TOO_FEW_TERMS,
            "No term that you give is wrong, but there are too few of them."));
  }

  private Sentence describe(TermList.Place place) {
    Expr monomial = place.monomial(centre);
    return monomial.equals(ONE)
        ? Sentence.of("the constant one")
        : Sentence.of("the one in {}", monomial);
  }

  private Mark generality(List<List<Expr>> rows) {
    int rank = rank(rows);
    if (rank >= members.size()) {
      return right();
    }
    return Mark.incorrect(
        rows.size() < members.size() ? Mistake.TOO_FEW_CONSTANTS : Mistake.DEPENDENT_CONSTANTS,
        "Your terms are right, but the solution has {} independent constants, and yours has {}.",
        members.size(),
        rank);
  }

  private static int rank(List<List<Expr>> rows) {
    List<List<Expr>> pivots = new ArrayList<>();
    for (List<Expr> given : rows) {
      List<Expr> row = given;
      for (List<Expr> pivot : pivots) {
        int column = firstNonZero(pivot).orElseThrow();
        List<Expr> before = row;
        Expr factor = row.get(column).over(pivot.get(column));
        row =
            IntStream.range(0, row.size())
                .mapToObj(k -> Simplifier.normal(before.get(k).minus(factor.times(pivot.get(k)))))
                .toList();
      }
      if (firstNonZero(row).isPresent()) {
        pivots.add(row);
      }
    }
    return pivots.size();
  }

  private static OptionalInt firstNonZero(List<Expr> row) {
    return IntStream.range(0, row.size()).filter(k -> !TermList.isZero(row.get(k))).findFirst();
  }
}
