package dev.wronski.notation.statement;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One statement of an answer: formulas joined by relations, with the words before and after them.
 * In "so y = 2e^x for x &gt; 0" there are two, linked by THEN and by WHERE.
 *
 * @param link how it is joined to the statement before it
 * @param relations one between each two sides
 * @param start its place in the text
 * @param end the place after its last side or word
 */
public record Statement(
    Link link,
    List<String> wordsBefore,
    List<Side> sides,
    List<Relation> relations,
    List<String> wordsAfter,
    int start,
    int end) {

  /** What stands between two statements. Where several do, the last in this order counts. */
  public enum Link {
    /** Only words, or nothing at all. */
    NONE,
    /** A line break or a full stop. */
    LINE,
    /** A comma or a semicolon. */
    LIST,
    /** "and" or "also". */
    ALSO,
    OR,
    /** An arrow, "so" or "hence". */
    THEN,
    /** "where", "for" or "if", or the bracket of an aside. */
    WHERE,
    OTHERWISE,
    COLON;

    public boolean lists() {
      return this == LIST || this == ALSO || this == OR;
    }
  }

  /** What joins two sides. */
  public enum Relation {
    EQUAL,
    ABOUT,
    UNEQUAL,
    LESS,
    AT_MOST,
    GREATER,
    AT_LEAST,
    IN,
    /** The arrow of a limit. */
    TENDS;

    static Optional<Relation> of(char mark) {
      return Optional.ofNullable(
          switch (mark) {
            case '=' -> EQUAL;
            case '≈' -> ABOUT;
            case '≠' -> UNEQUAL;
            case '<' -> LESS;
            case '≤' -> AT_MOST;
            case '>' -> GREATER;
            case '≥' -> AT_LEAST;
            case '∈' -> IN;
            default -> null;
          });
    }

    boolean equates() {
      return this == EQUAL || this == ABOUT;
    }

    boolean orders() {
      return this == LESS || this == AT_MOST || descends();
    }

    boolean descends() {
      return this == GREATER || this == AT_LEAST;
    }
  }

  /** A stretch of the text that is a formula or a label. */
  public record Side(String text, int from) {
    public int to() {
      return from + text.length();
    }

    /** The label that this is, if it has the shape of one. */
    public Optional<Label> label() {
      return Label.of(text);
    }
  }

  /** Whether it says where a letter lies, as 0 &lt; x &lt; 1, C ≠ 0 and A ∈ R do. */
  public boolean isRange() {
    return !relations.isEmpty() && relations.stream().noneMatch(Relation::equates);
  }

  /** Whether it is one name with no argument. */
  boolean isName() {
    return sides.size() == 1 && startsWithName();
  }

  boolean startsWithName() {
    return !sides.isEmpty()
        && sides.get(0).label().filter(label -> label.arguments().isEmpty()).isPresent();
  }

  /** The same without a closing "> 0" or "≠ 0", which "A = e^C > 0" has. */
  Statement withoutSign() {
    int last = relations.size() - 1;
    return last > 0
            && !relations.get(last).equates()
            && sides.get(last + 1).text().equals("0")
            && !sides.get(last).text().matches(".* [A-Za-z]")
        ? new Statement(
            link,
            wordsBefore,
            sides.subList(0, last + 1),
            relations.subList(0, last),
            wordsAfter,
            start,
            end)
        : this;
  }

  Stream<String> words() {
    return Stream.concat(wordsBefore.stream(), wordsAfter.stream());
  }
}
