package dev.wronski.notation.statement;

import dev.wronski.notation.statement.Statement.Link;
import dev.wronski.notation.statement.Statement.Relation;
import dev.wronski.notation.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A statement that gives a formula, with the ranges that belong to it. Remarks give no entry.
 *
 * @param ranges those that follow it, as in "x² for x &gt; 0", or that lead it with a colon
 */
record Entry(Statement claim, List<Statement> ranges) {

  static List<Entry> of(Source source, List<Statement> statements) {
    List<Entry> entries = new ArrayList<>();
    List<Statement> leading = new ArrayList<>();
    for (int i = 0; i < statements.size(); i++) {
      Statement statement = statements.get(i);
      if (statement.isRange()) {
        boolean leads =
            entries.isEmpty()
                || (i + 1 < statements.size() && statements.get(i + 1).link() == Link.COLON);
        (leads ? leading : entries.get(entries.size() - 1).ranges).add(statement);
      } else if (!statement.relations().stream().allMatch(Relation::equates)) {
        throw source.error(
            statement.start(), "An equation and a range run together. Put a comma between them.");
      } else if (!statement.sides().isEmpty() && (entries.isEmpty() || !isRemark(statements, i))) {
        entries.add(new Entry(statement, leading));
        leading = new ArrayList<>();
      }
    }
    return entries;
  }

  /** A remark gives a multiplicity, or says of a list of letters that they are constants. */
  private static boolean isRemark(List<Statement> statements, int index) {
    Statement statement = statements.get(index);
    if (statement.wordsBefore().contains("multiplicity")
        || statements.get(index - 1).wordsAfter().contains("multiplicity")) {
      return statement.relations().isEmpty() && statement.sides().get(0).text().length() == 1;
    }
    int first = index;
    while (first > 1
        && statements.get(first).link().lists()
        && statements.get(first - 1).isName()) {
      first--;
    }
    int last = index;
    while (statements.get(last).isName()
        && statements.get(last).wordsAfter().isEmpty()
        && last + 1 < statements.size()
        && statements.get(last + 1).link().lists()) {
      last++;
    }
    return statement.isName()
        && (statements.get(last).isRange()
            || Stream.concat(
                    statements.get(first).wordsBefore().stream(), statements.get(last).words())
                .anyMatch(Words::callsArbitrary));
  }

  /** The name in front of it. */
  Optional<String> name() {
    return claim.sides().size() > 1
        ? claim.sides().get(0).label().map(Label::name)
        : Optional.empty();
  }

  /** The sides after its labels, of which r1 = r2 = 1/2 has two. */
  List<Statement.Side> unlabelled() {
    int labels = 0;
    while (labels + 1 < claim.sides().size() && claim.sides().get(labels).label().isPresent()) {
      labels++;
    }
    return claim.sides().subList(labels, claim.sides().size());
  }
}
