package dev.wronski.notation.statement;

import dev.wronski.algebra.Rational;
import dev.wronski.notation.text.Brackets;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Choices.Doubt;
import dev.wronski.notation.text.Choices.Site;
import dev.wronski.notation.text.FunctionNames;
import dev.wronski.notation.text.Leftover;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Source;
import dev.wronski.problem.Sentence;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What stands beside an answer and is no part of it: the label of an item, and a unit. */
public final class Ornaments {
  private static final Pattern ITEM =
      Pattern.compile(
          "(?:\\(?(?<name>[a-h]|i{1,3}|iv|vi?|\\d{1,2}[a-h]?)\\)|\\[(?:\\d{1,2}|[a-h])\\]|(?:[a-h]|\\d{1,2}[a-h]?|i{1,3})\\.(?="
              + " ++[^-\\s]| ++-.*=)|(?:Q|#|No\\.|Ex\\.?) ?\\d{1,2}[a-h]?[.:)]?|#++|>|(?<dash>-)(?="
              + " ++\\S{1,8} *+=))[.:]? *+(?<=[ .:)])(?=[^\\s+*/^=)])");

  /** The number of an exercise before "y =", as in "1a y = …" and "2.3 y = …". */
  private static final Pattern BARE_ITEM =
      Pattern.compile("\\d{1,2}(?:[a-h]|\\.\\d{1,2}) ++(?=(\\p{L})(?:\\(\\p{L}\\))? *+=)");

  /** The same where it may as well be algebra, as in "3 - y = …" and "a y = …". */
  private static final Pattern DASHED_ITEM =
      Pattern.compile("(?:(?:\\d{1,2}[a-h]?|[a-h]) -|[ab]) (?=(\\p{L})(?:\\(\\p{L}\\))? *+=)");

  private static final Pattern NUMBERING =
      Pattern.compile(
          " ++[(\\[](?<number>\\d{1,2}(?:[a-z]|\\.\\d{1,2})?|\\*|[a-hA-H]|i{2,3}|[iv]{2}|[A-BD-JL-Zp]\\d{1,2})[)\\]]\\.?"
              + " *+(?=\\n"
              + "|$)");

  private static final String SYMBOL =
      "(?:[kcm]?m|[km]?g|m?s|sec|min|hrs?|h|ft|in|lbs?|gal|m?L|mol|[km]?V|m?A|[mμ]?[CF]|k?[NJW]|k?Pa|K|Hz|rad|mph|yrs?|Ω|deg(?:rees?)?(?:"
          + " ?[CF])?|° ?[CFK]"
          + "|(?i:(?:centi|kilo|milli)?(?:met(?:er|re)|gram|lit(?:er|re)|volt|amp(?:ere)?|second|newton|coulomb|joule|watt|kelvin|minute|hour|day|year|pound|gallon|mile|dollar|euro|radian|unit|mole|ohm)s?|feet|inches|(?:degrees"
          + " )?(?:celsius|fahrenheit)|people|cells|bacteria|fish))(?:\\^\\{?\\(?-?\\d\\)?\\}?)?";
  private static final Pattern UNIT =
      Pattern.compile(
          "(?: ++(?:in )?|(?<=[)}])(?=[a-z]{2}|m/)|(?=° ?[CFK]))[(\\[]?(?<unit>"
              + SYMBOL
              + "(?:(?: ?[/*] ?| per | )"
              + SYMBOL
              + "){0,2})(?![\\w(^])[)\\]]?");

  /** What may follow a unit, apart from a word: the end of a statement, or an aside. */
  private static final Pattern ENDING =
      Pattern.compile(" *+(?:$|[,;=≈⇒}?\\n]|\\.(?!\\S)|\\([^()]*[<>≤≥])");

  /** The base unit of mass is the kilogram, so the g of grams counts as a prefix. */
  private static final Pattern PREFIXED =
      Pattern.compile(
          "(?i:kilo(?!gram)|centi|milli)|[kcmμ](?=(?:[msLVACFNJW]|Pa)\\b)|g(?=\\b|ram)");

  private static final Pattern BEFORE_WORD = Pattern.compile(" ++\\(?");

  /** For each unit that looks like a constant, the unknowns that are measured in it. */
  private static final Map<String, String> MEASURES =
      Map.of("A", "Ii", "C", "QqT", "K", "T", "F", "T");

  private final Source source;
  private final Scope scope;
  private final Choices choices;

  /** The unit before the last =, as in "0.1 m = 10 cm"; empty if there is none. */
  private String chainedUnit = "";

  Ornaments(Source source, Scope scope, Choices choices) {
    this.source = source;
    this.scope = scope;
    this.choices = choices;
  }

  /** The place after a label such as "(a)" or "3." that starts a line here. */
  Optional<Integer> item(int at) {
    return source
        .match(BARE_ITEM, at)
        .filter(
            label ->
                scope.unknowns().contains(label.group(1))
                    && choices.decide(new Site("label", at, label.end(), Doubt.RARE), true))
        .or(
            () ->
                source
                    .match(DASHED_ITEM, at)
                    .filter(
                        label ->
                            scope.unknowns().contains(label.group(1))
                                && choices.decide(
                                    new Site("dashed label", at, label.end(), Doubt.SLIP),
                                    label.group().matches("\\d++[a-h] - |[ab] ")
                                        && !scope.declares(label.group().strip()))))
        .map(Matcher::end)
        .or(() -> markedItem(at));
  }

  private Optional<Integer> markedItem(int at) {
    return source
        .match(ITEM, at)
        .filter(
            label -> {
              String name = label.group("name");
              boolean couldMultiply =
                  label.group("dash") != null
                      || (name != null
                          && label.group().startsWith("(")
                          && (scope.declares(name) || name.matches("\\d+")));
              boolean beforeEquation = source.text().indexOf('=', at) > 0;
              if (!beforeEquation && label.group().matches("[a-d]\\. *+")) {
                choices.leave(
                    label.group().strip(),
                    Leftover.Effect.COMPLETES); // the dot may be a times sign
              }
              return (!label.group().startsWith("(")
                      || label.group().endsWith(" ")
                      || beforeEquation)
                  && (!couldMultiply
                      || choices.decide(
                          new Site("label", at, label.end(), Doubt.RARE), beforeEquation));
            })
        .map(Matcher::end);
  }

  /**
   * The place after a unit or an equation's number that ends a solution here.
   *
   * @param formula the side that it would end
   */
  Optional<Integer> closing(int at, String formula) {
    if (scope.unknowns().isEmpty()
        || !scope.isAnswer()
        || (Statements.OPERATORS + ":").indexOf(source.before(at)) >= 0) {
      return Optional.empty();
    }
    Optional<Matcher> unit =
        source
            .match(UNIT, at)
            .filter(found -> endsHere(found.end()))
            .filter(
                found ->
                    (found.group().matches(" +\\[.*\\]") && !scope.varies(found.group("unit")))
                        || isUnit(
                            found.group("unit"),
                            formula,
                            new Site("unit", at, found.end(), Doubt.SLIP)));
    if (unit.isPresent()
        && !chainedUnit.isEmpty()
        && !chainedUnit.equals(unit.get().group("unit"))) {
      throw source.error(
          at, "The answer is given in two units. Give it once, in the units of the problem.");
    }
    unit.ifPresent(
        found ->
            chainedUnit = "=≈".indexOf(source.after(found.end())) >= 0 ? found.group("unit") : "");
    unit.ifPresent(
        found ->
            choices.remark(
                Sentence.of(
                    "\"{}\" was read as a unit, and was not checked.", found.group("unit"))));
    unit.ifPresent(found -> choices.noteScale(scale(found.group("unit"))));
    return unit.or(
            () ->
                source
                    .match(NUMBERING, at)
                    .filter(
                        number ->
                            choices.decide(
                                new Site(
                                    "label",
                                    at,
                                    number.end(),
                                    scope.declares(number.group("number"))
                                        ? Doubt.RARE
                                        : Doubt.SLIP),
                                true)))
        .map(Matcher::end);
  }

  /** How many of the base unit this is, by its prefix. */
  private static Rational scale(String unit) {
    Matcher prefixed = PREFIXED.matcher(unit);
    if (!prefixed.lookingAt()) {
      return Rational.ONE;
    }
    return switch (prefixed.group().toLowerCase(Locale.ROOT)) {
      case "k", "kilo" -> Rational.of(1000);
      case "c", "centi" -> Rational.of(1, 100);
      case "μ" -> Rational.of(1, 1_000_000);
      default -> Rational.of(1, 1000);
    };
  }

  private boolean endsHere(int place) {
    return source.match(ENDING, place).isPresent()
        || source
            .match(BEFORE_WORD, place)
            .flatMap(blank -> new WordFinder(source, scope).at(blank.end(), true))
            .isPresent();
  }

  private boolean isUnit(String unit, String formula, Site doubt) {
    // A function's bare argument is no unit, as in "sin m", and neither is a letter that is later
    // called a constant.
    if (FunctionNames.endsWithOne(formula)
        || Pattern.compile("\\b" + Pattern.quote(unit) + "\\b.{0,16}(?:const|arbitr|∈)")
            .matcher(source.text().substring(doubt.to()))
            .find()) {
      return false;
    } else if (unit.contains(" ") && scope.declares(unit.substring(0, unit.indexOf(' ')))) {
      return false; // the g of "t g m/s"
    } else if (unit.length() > 1) {
      return !unit.chars()
          .filter(Character::isLetter)
          .allMatch(c -> scope.declares(Character.toString(c)));
    } else if (scope.unknowns().contains(unit)) {
      return unit.equals("V") && formula.contains(scope.variable());
    } else if (unit.equals("s") && !scope.declares(unit) && formula.matches("[\\d.]++")) {
      return choices.decide(doubt, true);
    } else if (scope.varies(unit) || !formula.contains(scope.variable())) {
      return false;
    } else if (scope.declares(unit)) {
      return choices.decide(doubt, false); // the m of metres, or of the mass
    }
    // In 2e^(-t) m the letter is a unit. In e^(-t) m it may be meant as the constant.
    boolean numbered = lastTerm(formula).matches("\\d.*");
    boolean measures =
        !MEASURES.containsKey(unit)
            || scope.unknowns().stream().anyMatch(name -> measures(unit, name));
    return (numbered && measures) || choices.decide(doubt, measures);
  }

  /** Whether a letter that looks like a constant is also the unit of an unknown of this name. */
  public static boolean measures(String unit, String unknown) {
    return MEASURES.getOrDefault(unit, "").contains(unknown);
  }

  private static String lastTerm(String formula) {
    int start = 0;
    for (int at = 0; at < formula.length(); at++) {
      char c = formula.charAt(at);
      if ("([{".indexOf(c) >= 0) {
        at = Brackets.partner(formula, at, formula.length());
      } else if ((c == '+' || c == '-') && (at == 0 || formula.charAt(at - 1) != '^')) {
        start = at + 1;
      }
    }
    return formula.substring(start).strip();
  }
}
