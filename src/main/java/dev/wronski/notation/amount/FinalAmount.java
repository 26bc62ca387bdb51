package dev.wronski.notation.amount;

import dev.wronski.notation.statement.Entry;
import dev.wronski.notation.statement.Statement;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Source;
import dev.wronski.notation.text.Spellings;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds the number in an answer that shows its working. With Q asked for, "Q(t) = 60 - 50e^(-t/20),
 * so at t = 10, Q = 29.67 (2 d.p.)" gives "Q = 29.67".
 *
 * @param name what the question calls the number, if it has one name
 */
public record FinalAmount(Scope scope, Optional<String> name) {
  private static final Pattern IDLE =
      Pattern.compile(
          "(?i)^in (?=\\d)|,? \\(?(?:rounded |correct )?(?:to )?\\d ?(?:d\\.? ?p|s\\.? ?f|sig\\.?"
              + " ?figs?|decimals?(?: places?)?|significant (?:figures|digits))\\.?\\)?(?=["
              + " .]*+$)");

  /**
   * The statements that may be the result. Several are left if the answer offers several.
   *
   * @throws UnreadableException if it is malformed
   */
  public String in(String answer) {
    String text = IDLE.matcher(answer).replaceAll("");
    Source source = Spellings.unify(text);
    List<Entry> entries = Entry.of(source, scope, new Choices(Set.of()));
    List<Entry> numbers = entries.stream().filter(entry -> !holdsVariable(entry)).toList();
    boolean isNamed = numbers.stream().anyMatch(this::hasTheName);
    List<Entry> results =
        numbers.stream()
            .filter(
                entry ->
                    hasTheName(entry)
                        || entry
                            .name()
                            .filter(other -> isNamed || other.equals(scope.variable()))
                            .isEmpty())
            .toList();
    if (results.isEmpty()
        || results.size() == entries.size()
        || results.stream().anyMatch(entry -> usesAName(entry, entries))) {
      return text;
    }
    entries.forEach(entry -> entry.refuseWeightyWords(source));
    return results.stream()
        .map(
            entry ->
                source
                    .text()
                    .substring(
                        entry.sides().get(0).from(),
                        entry.sides().get(entry.sides().size() - 1).to()))
        .collect(Collectors.joining(", "));
  }

  private boolean hasTheName(Entry entry) {
    return name.isPresent() && entry.name().equals(name);
  }

  private boolean holdsVariable(Entry entry) {
    return holds(entry, scope.variable());
  }

  /** In "k = 0.07, t = ln(2)/k" the first statement is needed to read the second. */
  private static boolean usesAName(Entry entry, List<Entry> all) {
    return all.stream()
        .flatMap(other -> other.name().stream())
        .anyMatch(letter -> holds(entry, letter));
  }

  private static boolean holds(Entry entry, String letter) {
    return entry.unlabelled().stream()
        .map(Statement.Side::text)
        .anyMatch(
            side ->
                side.replaceAll("sqrt|exp|(?:arc|a)?(?:tan|cot)|text|right|left", " ")
                    .contains(letter));
  }
}
