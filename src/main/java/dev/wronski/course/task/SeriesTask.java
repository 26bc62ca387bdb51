package dev.wronski.course.task;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Centre;
import dev.wronski.algebra.series.Shape;
import dev.wronski.course.page.Prose;
import dev.wronski.notation.Notation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.SeriesOutcome;
import dev.wronski.problem.Step;
import dev.wronski.problem.TruncatedSeries;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A series solution to so many terms: the general one, one that meets conditions, or one member.
 */
final class SeriesTask extends Task {
  private static final int USUAL_TERMS = 6;
  private static final int MOST_TERMS = 40;

  /** The key is longer than is asked for, since an answer may be. */
  private static final int SPARE_TERMS = 12;

  private final Centre centre;
  private final int terms;
  private final Optional<Expr> exponent;

  SeriesTask(Given given) {
    super(given);
    centre = given.centre();
    terms = given.whole("terms", Math.max(2, equation().order()), MOST_TERMS, USUAL_TERMS);
    exponent = given.number("exponent").map(Expr::canonical);
    if (exponent.isPresent()
        && (!equation().conditions().isEmpty()
            || LinearEquation.of(equation()).filter(LinearEquation::isHomogeneous).isEmpty())) {
      throw TaskException.at(
          "exponent",
          "'exponent' picks a solution of a homogeneous linear equation without conditions.");
    }
  }

  static Sentence point(Centre centre) {
    return centre
        .point()
        .map(point -> Sentence.of("{}", Sentence.Formula.equal(centre.variable(), point)))
        .orElse(Sentence.of("infinity"));
  }

  static SeriesOutcome.Found found(SeriesOutcome outcome) {
    if (outcome instanceof SeriesOutcome.Found found) {
      return found;
    } else if (outcome instanceof SeriesOutcome.Irregular irregular) {
      throw TaskException.at(
          "problem", Notation.TEXT.print(irregular.reason()) + " Use the task 'asymptotic'.");
    }
    throw outcome instanceof SeriesOutcome.Unsolved unsolved
        ? TaskException.unsolved(unsolved.reason())
        : TaskException.outOfTime();
  }

  /** The sum of series, each with its O-term. */
  static Expr sum(List<TruncatedSeries> summands) {
    return Sum.asGiven(
        summands.stream().flatMap(series -> series.summands(true).stream()).toList());
  }

  @Override
  public Sentence instruction() {
    return exponent
        .map(
            r ->
                Sentence.of(
                    "Find the series solution about {} that starts with {}.",
                    point(centre),
                    centre.power(r)))
        .orElseGet(
            () ->
                Sentence.of(
                    "Find the {}solution as a series about {}.",
                    equation().conditions().isEmpty() ? "general " : "",
                    point(centre)));
  }

  @Override
  public Optional<Sentence> demand() {
    if (exponent.isPresent() || isOrdinary()) {
      Expr last = centre.power(exponent.orElse(ZERO).plus(Rational.of(terms - 1L)));
      return Optional.of(Sentence.of("Give exact coefficients, through the power {}.", last));
    }
    return Optional.of(
        Sentence.of(
            "Give exact coefficients, and take each series through {} times its first term.",
            centre.power(Rational.of(terms - 1L))));
  }

  /**
   * The kind of point takes little work and gives no answer away. In doubt the question gets the
   * wording for a singular point, which asks for no fewer terms.
   */
  private boolean isOrdinary() {
    return wronski.series(equation(), centre, equation().order())
            instanceof SeriesOutcome.Found found
        && found.kind() == SeriesOutcome.Kind.ORDINARY;
  }

  @Override
  Key solve() {
    SeriesOutcome.Found found = found(wronski.series(equation(), centre, terms));
    SeriesOutcome.Found longer =
        wronski.series(equation(), centre, terms + SPARE_TERMS) instanceof SeriesOutcome.Found more
            ? more
            : found;
    if (found.basis().stream().anyMatch(member -> Double.isNaN(Signs.roughly(member.exponent())))) {
      throw TaskException.unsolved(
          "Its exponents are not all real numbers, so a typed series cannot be compared with it.");
    }
    Expr shown = shown(found);
    SeriesKey key = key(longer);
    Optional<TermList.Place> start =
        exponent.map(r -> TermList.of(centre.power(r).canonical(), centre).first());
    return new Key(
        new Solution(
            found.steps(),
            List.of(
                Step.of(
                    Sentence.of(
                        exponent.isEmpty() && found.solution().isEmpty()
                            ? "General solution"
                            : "Solution"),
                    Sentence.Formula.equal(equation().unknown(), shown))),
            found.remarks(),
            found.verification(),
            Notation.PLAIN.print(shown)),
        answer -> {
          Typed typed = typed(answer);
          return typed.exactly(
              typed.mark(
                  formulas ->
                      start.isPresent() && formulas.size() == 1
                          ? key.single(formulas.get(0), start.get())
                          : key.general(formulas)));
        },
        graphs ->
            Optional.of(
                exponent
                    .map(r -> graphs.partialSums(found, member(found, r)))
                    .orElseGet(() -> graphs.partialSums(found))));
  }

  /** The place in the basis of the series that starts with this exponent, and with no logarithm. */
  private static int member(SeriesOutcome.Found found, Expr exponent) {
    List<TruncatedSeries> basis = found.basis();
    return IntStream.range(0, basis.size())
        .boxed()
        .filter(i -> TermList.isZero(basis.get(i).exponent().minus(exponent)))
        .min(Comparator.comparingInt(i -> basis.get(i).logPower()))
        .orElseThrow(
            () -> TaskException.at("exponent", "No series solution starts with that exponent."));
  }

  private Expr shown(SeriesOutcome.Found found) {
    if (found.solution().isPresent()) {
      return sum(found.solution().get());
    } else if (exponent.isPresent()) {
      return sum(List.of(found.basis().get(member(found, exponent.get()))));
    }
    List<Expr> summands = new ArrayList<>();
    for (TruncatedSeries member : found.basis()) {
      int ahead =
          found.kind() == SeriesOutcome.Kind.ORDINARY ? Shape.wholePart(member.exponent()) : 0;
      summands.add(
          Product.asGiven(
              List.of(
                  Symbol.of("C" + (summands.size() + 1)),
                  sum(List.of(member.cut(terms - ahead))))));
    }
    found.particular().forEach(series -> summands.addAll(series.summands(true)));
    return Sum.asGiven(summands);
  }

  private SeriesKey key(SeriesOutcome.Found found) {
    boolean ordinary = found.kind() == SeriesOutcome.Kind.ORDINARY && exponent.isEmpty();
    List<TruncatedSeries> fixed = found.solution().orElse(found.particular());
    Expr whole = Expr.sum(fixed.stream().map(series -> series.expression().canonical()).toList());
    List<SeriesKey.Known> members = new ArrayList<>();
    if (found.solution().isEmpty()) {
      found
          .basis()
          .forEach(
              member ->
                  members.add(known(member.expression().canonical(), List.of(member), ordinary)));
    }
    for (Symbol constant : whole.symbols()) {
      if (!constant.equals(centre.variable()) && !equation().parameters().contains(constant)) {
        if (LinearEquation.of(equation()).isEmpty()) {
          throw TaskException.at(
              "problem", "The series of a nonlinear equation needs all its initial values.");
        }
        members.add(known(whole.derivative(constant), fixed, ordinary));
        whole = whole.substitute(constant, ZERO);
      }
    }
    return new SeriesKey(
        centre, Optional.of(known(whole, fixed, ordinary)), members, equation().parameters());
  }

  private SeriesKey.Known known(Expr series, List<TruncatedSeries> sources, boolean ordinary) {
    TermList list = TermList.of(series, centre);
    double first = ordinary || list.isEmpty() ? 0 : list.first().power();
    double known =
        sources.stream()
            .mapToDouble(source -> Signs.roughly(source.exponent()) + source.terms() - 1)
            .min()
            .orElse(0);
    return new SeriesKey.Known(
        list, ordinary ? equation().order() - 1 : first, first + terms - 1, known);
  }

  private Typed typed(String answer) {
    Symbol x = equation().variable();
    return new Typed(
        NamedSeries.withSubscripts(NamedSeries.resolved(answer, equation().unknown(), x), x),
        x,
        equation().parameters());
  }

  @Override
  Prose.Formula reading(String answer) {
    return typed(answer).readAs();
  }
}
