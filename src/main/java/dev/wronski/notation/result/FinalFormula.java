package dev.wronski.notation.result;

import dev.wronski.notation.statement.Entry;
import dev.wronski.notation.statement.Restriction;
import dev.wronski.notation.statement.Statement;
import dev.wronski.notation.statement.Statement.Link;
import dev.wronski.notation.statement.UnbracedCases;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Letters;
import dev.wronski.notation.text.OperatorSpellings;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Source;
import dev.wronski.notation.text.Spellings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds the result in an answer that shows its working, such as "A = 2, B = -1, so L⁻¹{F} = 2e^t -
 * 1". It is the last formula that stands alone or under a label, and it is given as text for {@link
 * FormulaList}. A side that is not worked out, as L{f} and e^∫p dx are not, is left out of a chain.
 */
public final class FinalFormula {
  private static final Pattern OPERATOR =
      Pattern.compile(
          "(?:(?<![A-Za-z])(?:L|[Ll]aplace|£)|\\\\math(?:cal|scr))(?:\\^?\\S{0,2}-1\\S?)?"
              + " ?[{\\[(]");
  private static final Pattern TRANSFORM_OF =
      Pattern.compile("L ?[{\\[(]+ ?(\\w+)(?:\\(\\w\\))? ?[}\\])]+(?:\\(\\w\\))?");
  private static final Pattern ABBREVIATION =
      Pattern.compile(
          "\\b(?:I\\.? ?F\\.?|(?i:integrating factor))(?: *+[=:]| is\\b|(?= \\p{L}++"
              + " ?(?:\\(\\w\\))? ?=))");
  private static final int MOST_SIDES = 4;

  private final Source source;
  private final Scope scope;
  private final List<Entry> entries;

  /**
   * @throws UnreadableException if the answer is malformed or beyond a limit
   */
  public FinalFormula(String answer, Scope scope) {
    Source marked = Source.of(answer).replace(ABBREVIATION, " mu = ");
    this.source =
        UnbracedCases.braced(
            Spellings.unify(
                scope.hasSteps()
                    ? OperatorSpellings.withArguments(marked, scope.variable())
                    : marked),
            scope);
    this.scope = scope;
    this.entries = Entry.of(source, scope, new Choices(Set.of()));
  }

  /**
   * The result, for an answer that should have one. A formula under one of the usual names goes
   * before those under others. Rivals are kept, so that they make a list.
   */
  public String text(String... usualNames) {
    List<Entry> results = new ArrayList<>(results());
    Predicate<String> isUsual = List.of(usualNames)::contains;
    if (results.stream().anyMatch(entry -> entry.name().filter(isUsual).isPresent())) {
      results.removeIf(entry -> entry.name().filter(isUsual.negate()).isPresent());
    }
    List<Entry> varying =
        results.stream()
            .filter(
                entry -> entry.link() != Link.WHERE && lastSide(entry).contains(scope.variable()))
            .toList();
    Entry last = last(varying.isEmpty() ? results : varying);
    int place = results.indexOf(last);
    boolean hasRival =
        place > 0 && (last.link() == Link.OR || (last.link().lists() && last.sides().size() == 1));
    boolean isTakenBack =
        results.stream()
            .skip(place + 1L)
            .anyMatch(
                entry ->
                    entry.link() == Link.OR
                        || entry.sides().size() == 1
                        || entry.name().equals(last.name()));
    return hasRival
        ? text(results.get(place - 1)) + "; " + text(last)
        : isTakenBack ? text(last) + "; " + text(last(results)) : text(last);
  }

  /**
   * A result for each of these names, in either case of letter. Formulas with no names are taken in
   * their order.
   */
  public List<Optional<String>> texts(List<String> names) {
    List<Entry> results = results();
    if (results.size() == names.size()
        && results.stream().allMatch(entry -> nameOf(entry).isEmpty())) {
      return results.stream().map(this::text).map(Optional::of).toList();
    }
    return names.stream()
        .map(
            name ->
                results.stream()
                    .filter(entry -> nameOf(entry).filter(name::equalsIgnoreCase).isPresent())
                    .reduce((earlier, later) -> later)
                    .map(this::text))
        .toList();
  }

  private static Optional<String> nameOf(Entry entry) {
    Matcher transform = TRANSFORM_OF.matcher(entry.sides().get(0).text());
    return transform.matches()
        ? Optional.of(Letters.nameOf(transform.group(1)))
        : entry.name().map(name -> name.replace("_tilde", ""));
  }

  private List<Entry> results() {
    List<Entry> results = entries.stream().filter(this::isResult).toList();
    if (results.isEmpty()) {
      throw source.error(
          last(entries).statement().start(),
          "This equation is not solved yet. Type the formula that was asked for, alone or after its"
              + " name.");
    }
    return results;
  }

  /** An equation such as (s + 3)Y = 4 is a step, but 2/s² + 1/s = (2 + s)/s² is a result. */
  private boolean isResult(Entry entry) {
    Statement.Side first = entry.sides().get(0);
    boolean isValue =
        !isPending(first)
            && entry
                .label()
                .filter(label -> label.arguments().size() == 1 && label.argument().isEmpty())
                .isPresent();
    if (isValue || (entry.sides().size() > 1 && first.text().contains("'"))) {
      return false; // a derivative, or a value such as f(0)
    }
    return entry.sides().size() == 1
        || first.label().isPresent()
        || isPending(first)
        || first
            .text()
            .chars()
            .noneMatch(c -> Character.isUpperCase(c) && !scope.declares(Character.toString(c)));
  }

  private static boolean isPending(Statement.Side side) {
    return side.text().matches(".*(?:∫|\\bint\\b).*") || OPERATOR.matcher(side.text()).find();
  }

  private static <T> T last(List<T> items) {
    return items.get(items.size() - 1);
  }

  private static String lastSide(Entry entry) {
    return last(entry.sides()).text();
  }

  private String text(Entry entry) {
    entry.refuseWeightyWords(source);
    if (OPERATOR.matcher(lastSide(entry)).find()) {
      throw source.error(
          last(entry.sides()).from(), "A transform is left in the answer. Work it out.");
    }
    List<Statement.Side> sides = entry.unlabelled();
    List<String> worked =
        sides.stream()
            .filter(
                side -> side.equals(last(sides)) || !(isPending(side) || side.label().isPresent()))
            .map(Statement.Side::text)
            .toList();
    String chain =
        String.join(" = ", worked.subList(Math.max(0, worked.size() - MOST_SIDES), worked.size()));
    return chain + range(entry) + definitions(entry, chain);
  }

  private String range(Entry entry) {
    return entry.restrictions().stream()
        .map(Restriction::statement)
        .filter(
            range ->
                range.isRange()
                    && range.sides().size() == 2
                    && range.sides().get(0).text().equals(scope.variable()))
        .filter(range -> ">≥".indexOf(source.after(range.sides().get(0).to())) >= 0)
        .map(
            range ->
                " for "
                    + source
                        .text()
                        .substring(range.sides().get(0).from(), range.sides().get(1).to()))
        .findFirst()
        .orElse("");
  }

  /**
   * The values of the letters that the result uses, such as the coefficients of partial fractions.
   */
  private String definitions(Entry result, String chain) {
    return entries.stream()
        .filter(
            entry ->
                !entry.equals(result)
                    && entry.label().filter(label -> label.arguments().isEmpty()).isPresent())
        .filter(
            entry ->
                !entry.name().equals(result.name())
                    && entry
                        .name()
                        .filter(name -> name.matches("[A-Ea-dk]\\d?") && !scope.declares(name))
                        .isPresent())
        .filter(
            entry ->
                Pattern.compile(
                        "(?<![a-z])"
                            + Pattern.quote(entry.sides().get(0).text())
                            + "(?![a-df-ru-z])")
                    .matcher(chain)
                    .find())
        .map(entry -> ", where " + entry.sides().get(0).text() + " = " + lastSide(entry))
        .collect(Collectors.joining());
  }
}
