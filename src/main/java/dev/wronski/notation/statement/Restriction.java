package dev.wronski.notation.statement;

import dev.wronski.notation.statement.Statement.Link;
import dev.wronski.problem.Sentence;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * A statement about letters and not about the answer: a range, or a remark such as "A and B are
 * constants".
 *
 * @param letters those that are listed with it, as A is in "A, B &gt; 0"
 * @param words those before and after the list
 */
public record Restriction(Statement statement, List<Statement.Side> letters, List<String> words) {
  /**
   * The restriction that starts at a statement, if one does.
   *
   * @param taken is told each statement that belongs to it
   */
  static Optional<Restriction> at(
      List<Statement> statements, int first, Consumer<Statement> taken) {
    int last = first;
    while (statements.get(last).isName()
        && statements.get(last).wordsAfter().isEmpty()
        && last + 1 < statements.size()
        && statements.get(last + 1).link().lists()
        && statements.get(last + 1).wordsBefore().isEmpty()
        && statements.get(last + 1).startsWithName()) {
      last++;
    }
    if (statements.get(last).relations().contains(Statement.Relation.EQUAL)
        && statements.get(first).words().anyMatch(Words::marksAStep)) {
      last = first; // In "for large x, y = …" the x starts no list.
    }
    Statement end = statements.get(last);
    List<Statement> all = statements.subList(first, last + 1);
    List<String> words = all.stream().flatMap(Statement::words).toList();
    boolean aside = all.get(0).link() == Link.WHERE;
    if (!end.isRange()
        && !(end.isName() && !words.isEmpty())
        && !((aside
                || !words.isEmpty()
                || end.link() == Link.COLON
                || end.sides().stream().anyMatch(side -> side.text().contains("∞")))
            && first > 0
            && end.sides().size() == 1
            && Inequalities.isInterval(end.sides().get(0)))) {
      return Optional.empty();
    }
    all.forEach(taken);
    return Optional.of(
        new Restriction(
            end,
            all.stream().filter(Statement::isName).map(name -> name.sides().get(0)).toList(),
            words));
  }

  /** How its words compare the letters with 0, if they do. */
  Optional<Sentence.Relation> sign() {
    return words.stream().flatMap(word -> Words.sign(word).stream()).findFirst();
  }

  /**
   * Adds itself to those of an entry. "C &gt; 0 or C &lt; 0" leaves out one value, so both are
   * dropped.
   */
  void addTo(List<Restriction> others) {
    if (statement.link() != Link.OR || !others.removeIf(other -> other.texts().equals(texts()))) {
      others.add(this);
    }
  }

  private Set<String> texts() {
    return statement.sides().stream().map(Statement.Side::text).collect(Collectors.toSet());
  }
}
