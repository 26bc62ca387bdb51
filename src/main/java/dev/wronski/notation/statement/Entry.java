package dev.wronski.notation.statement;

import static java.util.Objects.requireNonNull;

import dev.wronski.notation.statement.Statement.Link;
import dev.wronski.notation.statement.Statement.Relation;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Source;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A statement that gives a formula, with the restrictions that belong to it.
 *
 * @param restrictions those that follow it, as in "x² for x &gt; 0", or that lead it with a colon
 * @param words its own, and those that lead it with a colon
 * @param remarks the words of the remarks that follow it
 */
public record Entry(
    Statement statement, List<Restriction> restrictions, List<String> words, List<String> remarks) {

  /**
   * The entries of a text.
   *
   * @throws UnreadableException if it has none
   */
  public static List<Entry> of(Source source, Scope scope, Choices choices) {
    List<Statement> statements =
        Statements.of(source, scope, choices).stream().map(Statement::withoutSign).toList();
    boolean hasEquation =
        statements.stream().anyMatch(each -> each.relations().stream().anyMatch(Relation::equates));
    List<Entry> entries = new ArrayList<>();
    List<Restriction> leading = new ArrayList<>();
    List<String> heading = new ArrayList<>();
    Set<Statement> taken = new HashSet<>();
    for (int i = 0; i < statements.size(); i++) {
      Statement statement = statements.get(i);
      Optional<Restriction> restriction =
          !taken.contains(statement) && (hasEquation || statement.isRange() || !entries.isEmpty())
              ? Restriction.at(statements, i, taken::add)
              : Optional.empty();
      boolean heads = i + 1 < statements.size() && statements.get(i + 1).link() == Link.COLON;
      Optional<Entry> owner =
          heads || entries.isEmpty()
              ? Optional.empty()
              : Optional.of(entries.get(entries.size() - 1));
      if (restriction.isPresent()) {
        restriction.get().addTo(owner.map(Entry::restrictions).orElse(leading));
      }
      if (taken.contains(statement)
          || statement.sides().isEmpty()
          || (heads && statement.isName())
          || givesMultiplicity(statements, i)
          || (owner.isPresent() && namesAQuantity(statement, source, scope))) {
        statement
            .words()
            .filter(word -> heads || owner.isPresent())
            .filter(word -> !taken.contains(statement) || Words.sign(word).isEmpty())
            .forEach(owner.map(Entry::remarks).orElse(heading)::add);
        if (owner.isPresent()
            && i + 1 < statements.size()
            && statements.get(i + 1).link() == Link.LIST) {
          statement.words().filter(Words::marksAStep).forEach(heading::add); // "for large x, y = …"
        }
      } else if (!statement.relations().stream().allMatch(Relation::equates)) {
        throw source.error(
            statement.start(), "An equation and a range run together. Put a comma between them.");
      } else {
        // In "y = … tends to y = 1" the word that marks a step speaks of the second formula.
        boolean runsOn = i + 1 < statements.size() && statements.get(i + 1).link() == Link.NONE;
        Map<Boolean, List<String>> ofNext =
            statement.wordsAfter().stream()
                .collect(Collectors.partitioningBy(word -> runsOn && Words.marksAStep(word)));
        heading.addAll(statement.wordsBefore());
        heading.addAll(requireNonNull(ofNext.get(false)));
        entries.add(new Entry(statement, leading, heading, new ArrayList<>()));
        leading = new ArrayList<>();
        heading = new ArrayList<>(requireNonNull(ofNext.get(true)));
      }
    }
    if (entries.isEmpty()) {
      throw source.error(
          0,
          statements.isEmpty()
              ? "There is nothing to read. Type a formula."
              : "There is no formula here. Type one, with * between letters that are multiplied.");
    }
    return Rejections.without(entries);
  }

  /** Whether it gives a number under a word of its own, as "amplitude = 5" does. */
  private static boolean namesAQuantity(Statement statement, Source source, Scope scope) {
    return !scope.unknowns().isEmpty()
        && statement.wordsBefore().stream()
            .anyMatch(
                word -> !Words.isKnown(word) && word.length() > 4 && !word.matches(".*[ck]o?nst.*"))
        && "=≈".indexOf(source.before(statement.sides().get(0).from())) >= 0
        && statement.sides().stream()
            .noneMatch(side -> side.text().replace("sqrt", "").contains(scope.variable()));
  }

  private static boolean givesMultiplicity(List<Statement> statements, int index) {
    return index > 0
        && statements.get(index).sides().get(0).text().length() == 1
        && Stream.concat(
                statements.get(index - 1).wordsAfter().stream(),
                statements.get(index).wordsBefore().stream())
            .anyMatch("multiplicity"::equals);
  }

  /**
   * Refuses words that cannot be passed over: "not" or "squared" anywhere, and an unknown word that
   * touches the formula and so may be a misspelt part of it.
   */
  public void refuseWeightyWords(Source source) {
    if (Rejections.keepsUpperSign(this).isPresent()) {
      return;
    }
    List<String> before = statement.wordsBefore();
    List<String> all = Stream.concat(words.stream(), remarks.stream()).toList();
    boolean ofRoots =
        all.contains("root")
            && all.stream().anyMatch(word -> word.matches("double|repeated|triple"));
    Stream.of(
            all.stream()
                .filter(
                    word -> (Words.isWeighty(word) || Words.sign(word).isPresent()) && !ofRoots),
            statement.wordsAfter().stream()
                .limit(1)
                .filter(word -> !Words.isKnown(word) || word.startsWith("const")),
            before.stream()
                .filter(
                    word ->
                        before.size() == 1
                            && !Words.isKnown(word)
                            && (word.matches("[a-z]{1,4}") || statement.relations().isEmpty())))
        .flatMap(found -> found)
        .findFirst()
        .ifPresent(
            word -> {
              int place = source.text().toLowerCase(Locale.ROOT).indexOf(word, statement.start());
              throw source.error(
                  Math.max(0, place),
                  "The word \""
                      + word.replace("upto", "up to")
                      + "\" may change the formula, or be a misspelt part of it. Say it in symbols,"
                      + " or leave it out.");
            });
  }

  public Link link() {
    return statement.link();
  }

  public List<Statement.Side> sides() {
    return statement.sides();
  }

  /** What stands before its first =, if that is a label. */
  public Optional<Label> label() {
    return sides().size() > 1 ? sides().get(0).label() : Optional.empty();
  }

  /** The entry as if it said only that these two sides are equal. */
  public Entry withSides(Statement.Side left, Statement.Side right) {
    return new Entry(
        new Statement(
            link(),
            statement.wordsBefore(),
            List.of(left, right),
            List.of(Relation.EQUAL),
            statement.wordsAfter(),
            statement.start(),
            statement.end()),
        restrictions,
        words,
        remarks);
  }

  public Optional<String> name() {
    return label().map(Label::name);
  }

  /** The sides after its labels, of which r1 = r2 = 1/2 has two. */
  public List<Statement.Side> unlabelled() {
    int labels = 0;
    while (labels + 1 < sides().size() && sides().get(labels).label().isPresent()) {
      labels++;
    }
    return sides().subList(labels, sides().size());
  }
}
