package dev.wronski.notation.statement;

import dev.wronski.notation.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;

/**
 * Finds an answer to a system that gives all its unknowns on one interval and then on the next, and
 * regroups it by unknown: "x = y = 0 for t &lt; 1; x = t, y = 1 for t > 1" becomes "x = {0, t &lt;
 * 1; t, t > 1}, y = {0, t &lt; 1; 1, t > 1}".
 */
final class GroupedCases {
  /** The formula for each unknown on one interval, and the statements that say where that is. */
  private record Group(Map<String, String> formulas, List<Statement> ranges) {}

  private GroupedCases() {}

  /**
   * The regrouped text, if all of it is such groups, with the ranges either before or after them.
   */
  static Optional<Source> braced(
      Source source, List<Statement> statements, IntPredicate isRange, Set<String> unknowns) {
    List<Group> groups = new ArrayList<>();
    boolean rangesLead = !statements.isEmpty() && isRange.test(0);
    for (int at = 0; at < statements.size(); ) {
      Group group = new Group(new TreeMap<>(), new ArrayList<>());
      while (rangesLead && at < statements.size() && isRange.test(at)) {
        group.ranges().add(statements.get(at++));
      }
      while (at < statements.size()
          && group.formulas().size() < unknowns.size()
          && take(statements.get(at), unknowns, group.formulas())) {
        at++;
      }
      while (!rangesLead && at < statements.size() && isRange.test(at)) {
        group.ranges().add(statements.get(at++));
      }
      if (group.formulas().size() < unknowns.size() || group.ranges().isEmpty()) {
        return Optional.empty();
      }
      groups.add(group);
    }
    if (groups.size() < 2
        || !statements.stream().flatMap(Statement::words).allMatch(Words::isIdle)) {
      return Optional.empty();
    }
    String regrouped =
        groups.get(0).formulas().keySet().stream()
            .map(
                unknown ->
                    groups.stream()
                        .map(
                            group ->
                                group.formulas().get(unknown)
                                    + " , "
                                    + UnbracedCases.condition(source, group.ranges()))
                        .collect(Collectors.joining(" ; ", unknown + " = {", "}")))
            .collect(Collectors.joining(", "));
    return Optional.of(source.spliced(0, source.text().length(), regrouped));
  }

  /**
   * Notes the formula for each unknown that starts a chain, unless one of them has a formula
   * already.
   */
  private static boolean take(
      Statement statement, Set<String> unknowns, Map<String, String> formulas) {
    List<String> named =
        statement.sides().stream()
            .limit(Math.max(0, statement.sides().size() - 1))
            .map(
                side ->
                    side.label()
                        .filter(
                            label ->
                                !label.derived()
                                    && (label.arguments().isEmpty()
                                        || label.argument().isPresent()))
                        .map(Label::name)
                        .orElse(""))
            .takeWhile(unknowns::contains)
            .toList();
    boolean fits =
        !named.isEmpty()
            && named.stream().noneMatch(formulas::containsKey)
            && statement.relations().stream().allMatch(Statement.Relation.EQUAL::equals);
    if (fits) {
      named.forEach(name -> formulas.put(name, UnbracedCases.last(statement).text()));
    }
    return fits;
  }
}
