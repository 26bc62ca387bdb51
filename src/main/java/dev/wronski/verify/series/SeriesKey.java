package dev.wronski.verify.series;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.algebra.series.Centre;
import dev.wronski.notation.claim.LetterRoles;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Remainder;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.SeriesOutcome;
import dev.wronski.problem.TruncatedSeries;
import dev.wronski.verify.amount.RoundedMatch;
import dev.wronski.verify.identity.Comparison;
import dev.wronski.verify.identity.Flaw;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * The verified series that an answer is compared with: a particular one, plus any combination of
 * members. The members start at different places, so an answer's terms at those places tell which
 * combination it is, and every other term must then agree.
 */
public final class SeriesKey {
  /**
   * One series.
   *
   * @param free the last power whose term takes no work, as an initial value takes none
   * @param asked the last power that an answer must reach
   * @param known the last power through which these terms are right
   */
  public record Known(TermList terms, double free, double asked, double known) {}

  /** A series of the answer: the multiples of the members in it, and what is wrong with it. */
  private record Match(
      List<Expr> multiples,
      Optional<Comparison> fault,
      Progress progress,
      List<Comparison> roundings) {}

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
  private final Optional<RoundedMatch> rounding;

  /** The letters are the problem's parameters; any other in an answer is an arbitrary constant. */
  public SeriesKey(
      Centre centre, Optional<Known> particular, List<Known> members, Set<Symbol> letters) {
    this(centre, particular, members, letters, Optional.empty());
  }

  private SeriesKey(
      Centre centre,
      Optional<Known> particular,
      List<Known> members,
      Set<Symbol> letters,
      Optional<RoundedMatch> rounding) {
    this.rounding = rounding;
    this.centre = centre;
    this.particular = particular.filter(series -> !series.terms().isEmpty());
    this.members =
        members.stream().sorted(Comparator.comparing(member -> member.terms().first())).toList();
    this.letters = letters;
  }

  /** This key for one answer, whose coefficients may be rounded. */
  public SeriesKey with(RoundedMatch match) {
    return new SeriesKey(centre, particular, members, letters, Optional.of(match));
  }

  /**
   * The key for so many terms of a solver's series.
   *
   * @param ordinary whether terms are counted from the power 0, and not from each series' first
   * @throws IllegalArgumentException if a nonlinear equation's series has a free constant
   */
  public static SeriesKey of(
      Problem problem, SeriesOutcome.Found found, int terms, boolean ordinary) {
    Centre centre = found.centre();
    BiFunction<Expr, List<TruncatedSeries>, Known> known =
        (series, sources) -> known(series, sources, problem, centre, terms, ordinary);
    List<TruncatedSeries> fixed = found.solution().orElse(found.particular());
    Expr whole = Expr.sum(fixed.stream().map(series -> series.expression().canonical()).toList());
    List<Known> members = new ArrayList<>();
    if (found.solution().isEmpty()) {
      found
          .basis()
          .forEach(
              member -> members.add(known.apply(member.expression().canonical(), List.of(member))));
    }
    for (Symbol constant : whole.symbols()) {
      if (!constant.equals(centre.variable()) && !problem.parameters().contains(constant)) {
        if (LinearEquation.of(problem).isEmpty()) {
          throw new IllegalArgumentException(
              "The series of a nonlinear equation needs all its initial values.");
        }
        members.add(known.apply(whole.derivative(constant), fixed));
        whole = whole.substitute(constant, ZERO);
      }
    }
    return new SeriesKey(
        centre, Optional.of(known.apply(whole, fixed)), members, problem.parameters());
  }

  private static Known known(
      Expr series,
      List<TruncatedSeries> sources,
      Problem problem,
      Centre centre,
      int terms,
      boolean ordinary) {
    TermList list = TermList.of(series, centre);
    double first = ordinary || list.isEmpty() ? 0 : list.first().power();
    double known =
        sources.stream()
            .mapToDouble(source -> Signs.roughly(source.exponent()) + source.terms() - 1)
            .min()
            .orElse(0);
    return new Known(list, ordinary ? problem.order() - 1 : first, first + terms - 1, known);
  }

  /** What is typed, canonical and without its dots and O-terms. */
  static Expr written(Expr typed) {
    Map<Expr, Expr> zeros = new HashMap<>();
    typed.find(Remainder::is).forEach(remainder -> zeros.put(remainder, ZERO));
    return typed.substituteAsGiven(zeros).canonical();
  }

  /** Marks an answer that must hold every member: one sum with constants, or a list of series. */
  public Comparison general(List<Expr> formulas) {
    if (formulas.size() > 1 && (particular.isPresent() || members.isEmpty())) {
      return Comparison.unreadable("Type the series as one formula.");
    }
    List<Match> matches = new ArrayList<>();
    List<List<Expr>> rows = new ArrayList<>();
    for (Expr formula : formulas) {
      Expr written = written(formula);
      List<Symbol> constants = constants(written);
      Optional<Symbol> stray =
          constants.stream()
              .filter(
                  c ->
                      c.name().matches("[f-su-z]")
                          && !LetterRoles.isUsualConstant(c)
                          && constants.size() > members.size())
              .findFirst();
      if (stray.isPresent()) {
        return Comparison.unreadable(
            "The letter " + stray.get() + " has no meaning in this exercise.");
      } else if (!isLinear(written, constants)) {
        return Comparison.undecided(
            "it is not a sum of series in " + centre.variable() + ", each times a constant");
      }
      for (Symbol constant : constants) {
        Match match = match(written.derivative(constant), Optional.empty());
        matches.add(match);
        rows.add(match.multiples());
      }
      Match rest = match(SeriesAnswer.withZeros(written, constants), particular);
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
    Optional<Comparison> fault = worst(matches);
    Comparison mark =
        earned(
            fault.orElseGet(() -> generality(rows)),
            matches.stream()
                .map(Match::progress)
                .reduce(new Progress(0, 0, fault.isPresent() ? absent : 0), Progress::plus));
    return RoundedTerms.after(mark, matches.stream().flatMap(match -> match.roundings().stream()));
  }

  /** Marks an answer that is one solution, which must start at this place; any multiple will do. */
  public Comparison single(Expr formula, TermList.Place start) {
    Expr written = written(formula);
    List<Symbol> constants = constants(written);
    if (constants.size() > 1 || !isLinear(written, constants)) {
      return Comparison.undecided("one series was asked for, and it has several constants");
    }
    Expr value = SeriesAnswer.withZeros(written, constants).isZero() ? ONE : Rational.of(7, 3);
    Expr series = constants.isEmpty() ? written : written.substitute(constants.get(0), value);
    TermList terms = TermList.of(series, centre);
    if (terms.isEmpty() || terms.first().compareTo(start) != 0) {
      return Comparison.incorrect(
          Flaw.WRONG_ANSWER, "Your series does not start with the right power.");
    }
    Match match = match(series, Optional.empty());
    return RoundedTerms.after(
        earned(match.fault().orElseGet(SeriesKey::right), match.progress()),
        match.roundings().stream());
  }

  /** Partial credit takes a term that was worked for, and half of all the answer's terms. */
  private static Comparison earned(Comparison mark, Progress progress) {
    return mark.flaw().filter(mistake -> mistake != Flaw.WRONG_TERM).isPresent()
            && (progress.worked() == 0 || progress.given() < progress.missing())
        ? new Comparison(mark.verdict(), Optional.of(Flaw.TRIVIAL), mark.feedback())
        : mark;
  }

  private static Comparison right() {
    return Comparison.correct("Every term of your series is right.");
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
    return !otherVariable && SeriesAnswer.isLinear(written, constants);
  }

  /** A wrong term comes before a doubt, and that before a series that only stops early. */
  private static Optional<Comparison> worst(List<Match> matches) {
    List<Optional<Flaw>> order =
        List.of(
            Optional.of(Flaw.WRONG_TERM),
            Optional.empty(),
            Optional.of(Flaw.MISSES_FORCING),
            Optional.of(Flaw.TOO_FEW_TERMS));
    return matches.stream()
        .flatMap(match -> match.fault().stream())
        .min(Comparator.comparingInt(mark -> order.indexOf(mark.flaw())));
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
    RoundedTerms rounded =
        rounding.isPresent()
            ? RoundedTerms.of(typed, rest, rounding.get())
            : new RoundedTerms(rest, List.of());
    rest = rounded.unexplained();
    double asked = involved.isEmpty() ? Double.NEGATIVE_INFINITY : involved.get(0).asked();
    long given = typed.countThrough(asked);
    long free =
        involved.isEmpty() ? 0 : typed.countThrough(Math.min(asked, involved.get(0).free()));
    Optional<Comparison> fault = fault(typed, rest, involved, asked);
    if (fault.isPresent()
        && offset.isPresent()
        && !members.isEmpty()
        && match(series, Optional.empty()).fault().isEmpty()) {
      fault =
          Optional.of(
              Comparison.incorrect(
                  Flaw.MISSES_FORCING, "Your series solves only the homogeneous equation."));
    }
    return new Match(
        multiples,
        fault,
        new Progress(given, given - free, rest.countThrough(asked)),
        rounded.verdicts());
  }

  /** What is wrong with typed terms, given their difference from the series that they stand for. */
  private Optional<Comparison> fault(
      TermList typed, TermList difference, List<Known> involved, double asked) {
    double known =
        involved.stream().mapToDouble(Known::known).min().orElse(Double.POSITIVE_INFINITY);
    for (TermList.Place place : difference.terms().keySet()) {
      if (place.power() <= known + TermList.CLOSE && typed.goesPast(place)) {
        return Optional.of(
            Comparison.incorrect(Flaw.WRONG_TERM, "The first wrong term is {}.", describe(place)));
      }
    }
    long missing = difference.countThrough(asked);
    if (!typed.isEmpty() && typed.terms().lastKey().power() > known + TermList.CLOSE) {
      return Optional.of(Comparison.undecided("it has far more terms than were asked for"));
    } else if (missing == 0) {
      return Optional.empty();
    }

    return Optional.of(
        Comparison.incorrect(
            Flaw.TOO_FEW_TERMS, "No term that you give is wrong, but there are too few of them."));
  }

  private Sentence describe(TermList.Place place) {
    Expr monomial = place.monomial(centre);
    return monomial.equals(ONE)
        ? Sentence.of("the constant one")
        : Sentence.of("the one in {}", monomial);
  }

  private Comparison generality(List<List<Expr>> rows) {
    int rank =
        new Matrix<>(Arithmetic.expressions(), members.size(), rows)
            .echelon(members.size(), TermList::isZero)
            .rank();
    if (rank >= members.size()) {
      return right();
    }
    return Comparison.incorrect(
        rows.size() < members.size() ? Flaw.TOO_FEW_CONSTANTS : Flaw.DEPENDENT_CONSTANTS,
        "Your terms are right, but the solution has {} independent constants, and yours has {}.",
        members.size(),
        rank);
  }
}
