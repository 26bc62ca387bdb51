package dev.wronski.notation.linear;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Reading;
import dev.wronski.notation.statement.Entry;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Letters;
import dev.wronski.notation.text.Readings;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Source;
import dev.wronski.notation.text.Spellings;
import dev.wronski.problem.GeneralProblem;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a relation between the terms of a sequence, whose indices are typed as in a_{n+2}, a_(n+2),
 * a(n+2), a[n+2] or a_n+2. Each term is read as the value of the sequence at its index. The series
 * itself, the first terms and the range of the index are passed over.
 */
public final class RecurrenceText {
  private static final Pattern TERMS =
      Jottings.words("recurrence|recursion|recursive|relation|formula");
  private static final String STEM = "(?<stem>[A-Za-zα-ω])";

  /** The start of a term in each style. Its groups are the name of the sequence and the index. */
  private static final List<Pattern> SPELLINGS =
      Stream.of(
              STEM + "_[{(]{0,2} ?\\d?(?<index>[i-np-sNK])(?![a-z])",
              "(?<stem>[a-dA-Duy])[(\\[]\\d?(?<index>[i-np])(?: ?[-+] ?\\d{1,2})?[)\\]]",
              "(?<![A-Za-z]{2})(?<stem>[a-cA-C])(?<index>[nkm])(?![A-Za-z])")
          .map(Pattern::compile)
          .toList();

  /** Letters that have no meaning of their own to the reader of formulas. */
  private static final String STAND_INS = "PRSTVZLMBFGXAD";

  private final Source source;
  private final GeneralProblem problem;

  private final Symbol index;
  private final Pattern term;

  private RecurrenceText(Source source, GeneralProblem problem, Set<String> stems, String index) {
    this.source = source;
    this.problem = problem;

    this.index = Symbol.of(index);
    String inside =
        " ?(?:(?<lead>\\d{1,2}) ?\\+ ?)?(?<slope>\\d)?\\*?"
            + index
            + " ?(?<offset>[-+] ?\\d{1,2})? ?";
    boolean isFactor =
        stems.stream()
            .map(Letters::nameOf)
            .map(Symbol::of)
            .anyMatch(problem.parameters()::contains);
    boolean hasSubscripts = stems.stream().anyMatch(stem -> source.text().contains(stem + "_"));
    this.term =
        Pattern.compile(
            "(?<stem>["
                + String.join("", stems)
                + "])(?:(?:_[{(]{1,2}|"
                + (isFactor ? "" : "[({]|")
                + "_?\\[)"
                + inside
                + "(?:\\)\\}|[)}\\]])"
                + "|_"
                + (isFactor || hasSubscripts ? "" : "?")
                + "(?<bareSlope>\\d)?"
                + index
                + "(?![a-z]{2})(?<loose> ?[-+] ?\\d(?![\\d.]))?)"
                + "(?:\\([rs]_?\\d?\\))?");
  }

  /**
   * The relations that the answer states, in every way that they could be meant.
   *
   * @throws UnreadableException if the text is malformed, or has no term with an index
   */
  public static Readings<Reading> read(String text, GeneralProblem problem) {
    Source source = Jottings.withoutTerms(IndexRange.without(Spellings.unify(text)), TERMS);
    for (Pattern spelling : SPELLINGS) {
      List<MatchResult> terms = spelling.matcher(source.text()).results().toList();
      if (!terms.isEmpty()) {
        // Books change the index when they shift the sums, so the last one counts.
        String index = terms.get(terms.size() - 1).group(2);
        Set<String> stems =
            terms.stream()
                .filter(term -> term.group(2).equals(index))
                .map(term -> term.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
        return new Readings<>(source, new RecurrenceText(source, problem, stems, index)::read);
      }
    }
    throw source.error(0, "Type a relation between the coefficients, as in a_(n+2) = a_n/(n + 1).");
  }

  private Reading read(Choices choices) {
    Map<Expr, Symbol> standIns = new LinkedHashMap<>();
    Source marked = marked(standIns, choices);
    Map<Symbol, Expr> terms = new HashMap<>();
    standIns.forEach((value, letter) -> terms.put(letter, value));
    Set<Symbol> known = new HashSet<>(problem.parameters());
    known.addAll(terms.keySet());
    Jottings jottings = new Jottings(marked, Scope.of(Scope.Part.ANSWER, index, known), choices);
    List<Entry> claims =
        jottings.entries.stream()
            .filter(entry -> entry.sides().size() > 1 || jottings.entries.size() == 1)
            .filter(entry -> count(entry, terms.keySet()) > 0 && !isSeries(entry, jottings))
            .toList();
    // Beside a recurrence, a formula for one term is its solution.
    List<Entry> relations =
        claims.stream().filter(entry -> count(entry, terms.keySet()) > 1).toList();
    List<Entry> chosen = relations.isEmpty() ? claims : relations;
    jottings.settle(
        chosen,
        "Type the relation between the coefficients, with no sum and no power of the variable.");
    return new Reading(
        chosen.stream()
            .flatMap(
                entry ->
                    Jottings.links(
                        entry.sides().stream()
                            .map(side -> jottings.read(side).get(0).substituteAsGiven(terms))
                            .toList())
                        .stream())
            .toList(),
        jottings.decimals(),
        false);
  }

  /** The text with a letter in place of each term, and with every place kept. */
  private Source marked(Map<Expr, Symbol> standIns, Choices choices) {
    Iterator<Symbol> unused =
        STAND_INS
            .chars()
            .filter(letter -> source.text().indexOf(letter) < 0)
            .mapToObj(letter -> Symbol.of(Character.toString(letter)))
            .filter(letter -> !problem.parameters().contains(letter))
            .iterator();
    boolean hasBrackets = source.text().matches("(?s).*_[{(] ?\\w+ ?[-+].*");
    StringBuilder text = new StringBuilder(source.text());
    for (Matcher match = term.matcher(source.text()); match.find(); ) {
      String loose = match.group("loose");
      boolean takesLoose =
          loose != null
              && choices.decide(
                  new Choices.Site(
                      "subscript",
                      match.start(),
                      match.end(),
                      loose.contains(" ") ? Choices.Doubt.SLIP : Choices.Doubt.RARE),
                  !hasBrackets
                      && !loose.contains(" ")
                      && !Character.isLetter(source.after(match.end("loose"))));
      Expr place =
          index
              .times(number(match.group("slope"), number(match.group("bareSlope"), 1)))
              .plus(
                  Rational.of(
                      number(match.group("lead"), 0)
                          + number(takesLoose ? loose : match.group("offset"), 0)));
      Expr value =
          Call.asGiven(Function.GIVEN, Symbol.of(Letters.nameOf(match.group("stem")) + "_"), place);
      if (!standIns.containsKey(value) && !unused.hasNext()) {
        throw source.error(match.start(), "The relation has too many different terms.");
      }
      int end = loose != null && !takesLoose ? match.start("loose") : match.end();
      text.replace(
          match.start(),
          end,
          standIns.computeIfAbsent(value, any -> unused.next())
              + " ".repeat(end - match.start() - 1));
    }
    return source.overwritten(text.toString());
  }

  private static int number(@Nullable String typed, int otherwise) {
    return typed == null ? otherwise : Integer.parseInt(typed.replace(" ", ""));
  }

  private static long count(Entry entry, Set<Symbol> letters) {
    return letters.stream()
        .filter(
            letter -> entry.sides().stream().anyMatch(side -> side.text().contains(letter.name())))
        .count();
  }

  private boolean isSeries(Entry entry, Jottings jottings) {
    return entry.sides().stream()
        .anyMatch(
            side ->
                side.text().matches("(?s).*(?:[∑Σ]|sum).*")
                    || jottings
                        .legible(side)
                        .filter(formula -> formula.has(problem.variable()))
                        .isPresent());
  }
}
