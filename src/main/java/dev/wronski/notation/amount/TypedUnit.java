package dev.wronski.notation.amount;

import dev.wronski.notation.statement.Words;
import dev.wronski.notation.text.Brackets;
import dev.wronski.notation.text.FunctionNames;
import dev.wronski.notation.text.Greek;
import dev.wronski.notation.text.Scope;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A unit that ends a formula in an answer.
 *
 * @param from where it starts, with any "in" or bracket before it
 * @param to where it ends
 */
record TypedUnit(Unit unit, int from, int to) {
  private static final Pattern LEAD = Pattern.compile("[(\\[]?(?:in (?=\\S))?");
  private static final Pattern TAIL =
      Pattern.compile("[)\\]]?(?: (?:later|ago|old|long|high|deep|salt|sugar|water|approx\\w*+))?");
  private static final Pattern ENDING =
      Pattern.compile(
          " *+(?:$|[,;=≈⇒}?!\\n"
              + "]|\\.(?!\\S))| ++(?:\\(?\\p{L}{2,}+(?![(^])|\\([^()]*[<>≤≥\\p{L}][^()]*\\))");
  private static final Pattern COUNTED =
      Pattern.compile(
          "people|persons|individuals|students|animals|fish|rabbits|deer|wolves|bacteria|cells");
  private static final Pattern BEFORE_NUMBER = Pattern.compile(" *+\\d");
  private static final Pattern LAST_WORD = Pattern.compile("(?<![\\w\\\\])\\p{L}++(?= *+$)");

  /** The units of a text, from left to right. A word with two meanings has the one that fits. */
  static List<TypedUnit> in(String text, Optional<Unit> wanted, Scope scope) {
    List<TypedUnit> found = new ArrayList<>();
    for (int at = 1; at < text.length(); at++) {
      Optional<TypedUnit> unit =
          followsFormula(text, at) ? at(text, at, wanted, scope) : Optional.empty();
      if (unit.isPresent()) {
        found.add(unit.get());
        at = unit.get().to();
      } else if ("([{".indexOf(text.charAt(at - 1)) >= 0
          && !text.substring(0, at).strip().equals("{")) {
        at = Brackets.partner(text, at - 1, text.length());
      }
    }
    return found;
  }

  private static boolean followsFormula(String text, int at) {
    char last = text.charAt(at - 1);
    if (text.charAt(at) == ' '
        || (Character.isLetter(last) && text.charAt(at) != '°')
        || (Character.isDigit(text.charAt(at)) && last != ' ')) {
      return false;
    }
    String before = text.substring(Math.max(0, at - 24), at).stripTrailing();
    Matcher word = LAST_WORD.matcher(before);
    if (word.find() && word.group().length() > 1) {
      return !FunctionNames.endsWithOne(before)
          && (Greek.NAMES.contains(word.group())
              || word.group().equals("pi")
              || (word.group().length() < 4
                  && !Words.isKnown(word.group().toLowerCase(Locale.ROOT))
                  && !word.group().equals("in")));
    }
    return !before.isEmpty()
        && (Character.isLetterOrDigit(before.charAt(before.length() - 1))
            || ")]}|.".indexOf(before.charAt(before.length() - 1)) >= 0);
  }

  private static Optional<TypedUnit> at(String text, int from, Optional<Unit> wanted, Scope scope) {
    Matcher lead = LEAD.matcher(text).region(from, text.length());
    int start = lead.lookingAt() ? lead.end() : from;
    if (start > from
        && text.matches(
            "(?s).{"
                + Math.max(0, from - 3)
                + "}\\W{1,2}"
                + Pattern.quote(scope.variable())
                + " in .*")) {
      return Optional.empty(); // "t in minutes" is not the unit of the answer
    }
    boolean isBracketed = "([".indexOf(text.charAt(from)) >= 0;
    return IntStream.of(start, isBracketed ? from + 1 : from)
        .boxed()
        .flatMap(
            place -> candidates(text, place, wanted).map(unit -> ended(text, from, place, unit)))
        .flatMap(Optional::stream)
        .filter(
            found ->
                !isBracketed
                    || (text.charAt(from - 1) == ' '
                        && ")]".indexOf(text.charAt(found.to - 1)) >= 0))
        .filter(
            found -> wanted.filter(found.unit::measuresAs).isPresent() || !found.isOfLetters(scope))
        .filter(found -> wanted.isPresent() || !found.unit.name().matches("°|\\\\?%"))
        .findFirst();
  }

  private static Stream<Unit> candidates(String text, int place, Optional<Unit> wanted) {
    if (" *.-".indexOf(text.charAt(Math.min(place, text.length() - 1))) >= 0) {
      return Stream.empty();
    }
    Stream<Unit> verbatim = wanted.stream().filter(unit -> text.startsWith(unit.name(), place));
    Stream<Unit> count =
        wanted.stream()
            .flatMap(
                unit ->
                    Stream.of(text.substring(place).split("\\P{L}", 2)[0])
                        .filter(unit::countsIn)
                        .map(unit::called));
    return Stream.concat(
            count,
            Stream.concat(
                Unit.starting(text, place, word -> meaning(word, wanted)).stream(), verbatim))
        .filter(
            unit -> !unit.name().matches("1? ?/.*") || wanted.filter(unit::measuresAs).isPresent())
        .sorted(Comparator.comparingInt(unit -> -unit.name().length()));
  }

  /** Bare degrees are those of the question, and a word of the question's unit is a unit too. */
  private static Optional<Unit> meaning(String word, Optional<Unit> wanted) {
    List<Unit> meanings = UnitTable.meanings(word);
    Unit own = Unit.named(word);
    boolean isTemperature = wanted.filter(Unit.named("K")::measuresAs).isPresent();
    boolean isOwn =
        wanted
            .filter(unit -> unit.name().equalsIgnoreCase(word) && !word.matches("[mM].?|[a-zA-Z]"))
            .isPresent();
    if (wanted.isEmpty() && COUNTED.matcher(word).matches()) {
      return Optional.of(own);
    } else if (isOwn
        || (isTemperature
            && (word.matches("°|deg(?:rees?)?")
                || wanted.orElseThrow().name().equalsIgnoreCase("°" + word)))) {
      return wanted;
    }
    return meanings.stream()
        .filter(unit -> wanted.filter(unit::measuresAs).isPresent())
        .findFirst()
        .or(() -> meanings.stream().findFirst())
        .or(
            () ->
                Optional.of(own)
                    .filter(
                        unit ->
                            wanted
                                .filter(
                                    given ->
                                        given
                                                .dimension()
                                                .keySet()
                                                .containsAll(unit.dimension().keySet())
                                            && word.length() > 2)
                                .isPresent()));
  }

  private static Optional<TypedUnit> ended(String text, int from, int start, Unit unit) {
    Matcher tail = TAIL.matcher(text).region(start + unit.name().length(), text.length());
    int to = tail.lookingAt() ? tail.end() : text.length();
    boolean ends =
        ENDING.matcher(text).region(to, text.length()).lookingAt()
            || (unit.measuresAs(Unit.named("s"))
                && BEFORE_NUMBER.matcher(text).region(to, text.length()).lookingAt());
    return Optional.of(new TypedUnit(unit, from, to)).filter(found -> ends);
  }

  /** Whether all its letters mean something in the exercise, as those of "m g" may. */
  boolean isOfLetters(Scope scope) {
    return unit.name().codePoints().anyMatch(Character::isLetter)
        && unit.name()
            .codePoints()
            .filter(c -> Character.isLetter(c) || c == '°')
            .allMatch(c -> scope.declares(Character.toString(c)));
  }

  /** Whether it could also be a factor of the formula: letters of the exercise, or a constant. */
  boolean mayBeFactor(Scope scope) {
    return to - from == unit.name().length()
        && (isOfLetters(scope) || (!scope.unknowns().isEmpty() && unit.name().matches("[A-Za-z]")));
  }
}
