package dev.wronski.notation.amount;

import dev.wronski.algebra.Rational;
import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.statement.Statement;
import dev.wronski.notation.statement.Statements;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Source;
import dev.wronski.notation.text.Spellings;
import dev.wronski.problem.Sentence;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An answer with its units taken off, and its amounts in the unit that was asked for. With kg
 * wanted, "Q = 500 g" becomes "Q = (1/1000)*(500)". The usual readers take it from there.
 */
public final class Measured {
  private static final Pattern NUMBER_AT_END =
      Pattern.compile("(?<![\\w.^/*])\\d++(?:\\.\\d++)?(?= *+$)");
  private static final Pattern NEXT_NUMBER =
      Pattern.compile(",? *+(?:and )?(\\d++(?:\\.\\d++)?) *+");

  /** The same amount in another unit, as in "30 kg (66 lb)". */
  private static final Pattern ASIDE =
      Pattern.compile(
          "(?<=\\d ?[\\p{L}°]{1,12}) \\((?:about |or |[≈=] ?)?([\\d.,]++ [\\p{L}°/]++)\\)(?=["
              + " .]*+$)");

  /** What stands before the unit in "after 10 min" or "at t = 10 min". */
  private static final Pattern OCCASION =
      Pattern.compile("(?i)\\b(?:after|at|when)(?: \\p{L} ?=)? ?[\\d.]++ *+$");

  private final String text;
  private final Optional<Unit> wanted;
  private final Scope scope;
  private final List<TypedUnit> units;

  private Measured(String text, Optional<Unit> wanted, Scope scope, List<TypedUnit> units) {
    this.text = text;
    this.wanted = wanted;
    this.scope = scope;
    this.units = units;
  }

  /**
   * The answer, if it has a unit.
   *
   * @throws UnreadableException if it is beyond a limit
   */
  public static Optional<Measured> of(String answer, Optional<Unit> wanted, Scope scope) {
    String text = ASIDE.matcher(Spellings.unify(answer).text()).replaceFirst(" ≈ $1");
    List<Measured> all =
        wanted
            .map(unit -> unit.meanings().stream().map(Optional::of))
            .orElse(Stream.of(wanted))
            .flatMap(meaning -> read(text, meaning, scope).stream())
            .toList();
    return all.stream()
        .filter(read -> read.misfit().isEmpty())
        .findFirst()
        .or(() -> all.stream().findFirst());
  }

  private static Optional<Measured> read(String unified, Optional<Unit> wanted, Scope scope) {
    String text = unified;
    List<TypedUnit> units = TypedUnit.in(text, wanted, scope);
    if (units.isEmpty()) {
      return Optional.empty();
    }
    for (int i = units.size() - 1; i >= 0 && units.size() > 1; i--) {
      Optional<String> shorter = withoutOccasion(text, units.get(i), wanted);
      if (shorter.isEmpty() && i > 0) {
        shorter = joined(text, units.get(i - 1), units.get(i));
      }
      if (shorter.isPresent()) {
        text = shorter.get();
        units = TypedUnit.in(text, wanted, scope);
        i = Math.min(i, units.size());
      }
    }
    return Optional.of(new Measured(text, wanted, scope, units))
        .filter(read -> !read.units.isEmpty());
  }

  /** In "30 kg after 10 min" the time is no part of the answer, unless a time is asked for. */
  private static Optional<String> withoutOccasion(
      String text, TypedUnit unit, Optional<Unit> wanted) {
    Matcher occasion = OCCASION.matcher(text).region(0, unit.from());
    return wanted.filter(other -> !unit.unit().measuresAs(other)).isPresent() && occasion.find()
        ? Optional.of(text.substring(0, occasion.start()) + text.substring(unit.to()))
        : Optional.empty();
  }

  /** "12 min 32 s" as one amount in the first unit. */
  private static Optional<String> joined(String text, TypedUnit large, TypedUnit small) {
    Matcher first = NUMBER_AT_END.matcher(text).region(0, large.from());
    Matcher second = NEXT_NUMBER.matcher(text).region(large.to(), small.from());
    return large.unit().measuresAs(small.unit())
            && large.unit().zero().equals(small.unit().zero())
            && large.unit().scale().over(small.unit().scale()) instanceof Rational ratio
            && first.find()
            && !first.group().contains(".")
            && second.matches()
            && Rational.of(new BigDecimal(second.group(1))).compareTo(ratio) < 0
            && ratio.compareTo(Rational.ONE) > 0
        ? Optional.of(
            text.substring(0, first.end())
                + " + "
                + second.group(1)
                + "/"
                + ratio
                + " "
                + large.unit().name()
                + text.substring(small.to()))
        : Optional.empty();
  }

  /** The answer in the unit that was asked for, or else in the first one that it has. */
  public String amounts() {
    return in(target(), unit -> unit);
  }

  private Unit target() {
    return wanted.orElse(units.get(0).unit());
  }

  /** A unit of the answer that measures something else than was asked for. */
  public Optional<String> misfit() {
    return units.stream()
        .map(TypedUnit::unit)
        .filter(unit -> !fits(unit))
        .map(Unit::name)
        .findFirst();
  }

  /** A sheet's bare degrees may be those of any temperature. */
  private boolean fits(Unit unit) {
    return unit.measuresAs(target())
        || (target().name().matches("°|deg(?:rees?)?") && unit.measuresAs(Unit.named("K")));
  }

  /** What was done with the units, for the student. */
  public List<Sentence> notes() {
    return units.stream()
        .map(TypedUnit::unit)
        .filter(unit -> wanted.isEmpty() || (unit.measuresAs(target()) && !unit.isSameAs(target())))
        .map(
            unit ->
                wanted.isEmpty()
                    ? Sentence.of("\"{}\" was read as a unit, and was not checked.", unit.name())
                    : Sentence.of(
                        "Your answer was converted from {} to {}.", unit.name(), target().name()))
        .distinct()
        .toList();
  }

  /**
   * What else the amounts may be: a difference of temperatures, which converts without a shift, an
   * amount in any like unit where the sheet names none, or a percentage.
   */
  public List<String> otherAmounts() {
    Stream<String> others =
        wanted.isPresent()
            ? Stream.of(in(target().times(Rational.ONE), unit -> unit.times(Rational.ONE)))
            : UnitTable.alike(target()).stream().map(other -> in(other, unit -> unit));
    return Stream.concat(others, Stream.of(in(target(), this::withPercentInDoubt)))
        .filter(other -> !other.equals(amounts()))
        .distinct()
        .toList();
  }

  /**
   * A bare "7%" may be 0.07 of the unit that was asked for, and "7 per year" may be 7% per year.
   */
  private Unit withPercentInDoubt(Unit unit) {
    if (unit.isInPercent() && (wanted.isEmpty() || !fits(unit))) {
      return wanted.filter(Unit::isInPercent).orElse(target().times(Rational.of(1, 100)));
    }
    return target().isInPercent() && unit.isSameAs(target().times(Rational.of(100)))
        ? target()
        : unit;
  }

  /** The answer with its last unit as a factor, if that could be one, as the A of "e^(-t) A". */
  public Optional<String> asProduct() {
    TypedUnit last = units.get(units.size() - 1);
    return Optional.of(text.substring(0, last.from()) + "*" + text.substring(last.from()))
        .filter(product -> last.mayBeFactor(scope));
  }

  /** Whether its last unit is the sheet's own, and is no letter of the exercise. */
  public boolean endsInOwnUnit() {
    TypedUnit last = units.get(units.size() - 1);
    return wanted.filter(last.unit()::isSameAs).isPresent() && !last.isOfLetters(scope);
  }

  private String in(Unit target, UnaryOperator<Unit> meaning) {
    StringBuilder bare = new StringBuilder(text);
    units.forEach(
        unit -> bare.replace(unit.from(), unit.to(), " ".repeat(unit.to() - unit.from())));
    String blanked = bare.toString();
    for (int i = units.size() - 1; i >= 0; i--) {
      Unit unit = meaning.apply(units.get(i).unit());
      if (unit.measuresAs(target) && !unit.isSameAs(target)) {
        Statement.Side side = sideBefore(blanked, units.get(i));
        bare.replace(side.from(), side.to(), unit.converted(side.text(), target));
      }
    }
    return bare.toString().strip();
  }

  private Statement.Side sideBefore(String blanked, TypedUnit unit) {
    Source source = Source.of(blanked);
    return Statements.of(source, scope, new Choices(Set.of())).stream()
        .flatMap(statement -> statement.sides().stream())
        .filter(
            side ->
                side.to() <= unit.from()
                    && blanked.substring(side.to(), unit.from()).isBlank()
                    && side.label().isEmpty())
        .findFirst()
        .orElseThrow(
            () ->
                new UnreadableException(
                    "It is not clear what this unit belongs to. Put it right after the amount.",
                    text,
                    unit.from()));
  }
}
