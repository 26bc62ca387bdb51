package dev.wronski.notation.statement;

import dev.wronski.notation.statement.Statement.Link;
import dev.wronski.problem.Sentence;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The words of an answer that are no part of a formula, and what each does there. */
public final class Words {
  private static final Map<String, Link> LINKS = links();

  /** Words that say of letters that they are arbitrary. */
  private static final Set<String> ARBITRARY =
      split("constant constants const arbitrary real reals number numbers any all some free");

  /** Words that add nothing to a formula beside them. */
  private static final Set<String> IDLE =
      split(
          "the an is are be of to answer ans solution solutions sol general particular about"
              + " approximately approx double repeated triple twice root roots multiplicity"
              + " integration that solve");

  private static final Pattern NONE =
      Pattern.compile(
          "(?i)\\s*+(?:(?:there (?:is|are) |it has )?no (?:such )?(?:solutions?|green'?s?"
              + " function)(?: exists?)?|(?:there is )?none|no|resonant|unsolvable|(?:it |g"
              + " )?does(?:n't| not) exist|dne|∅|\\{\\s*+\\})[.!\\s]*+");

  private Words() {}

  private static Map<String, Link> links() {
    Map<String, Link> links = new HashMap<>();
    split("and or also").forEach(word -> links.put(word, Link.ALSO));
    split("so thus hence therefore then").forEach(word -> links.put(word, Link.THEN));
    split("where with for if when on given subject assuming provided")
        .forEach(word -> links.put(word, Link.WHERE));
    split("otherwise else").forEach(word -> links.put(word, Link.OTHERWISE));
    return Map.copyOf(links);
  }

  private static Set<String> split(String words) {
    return Set.of(words.split(" "));
  }

  /** Whether the whole answer is that there is no solution. */
  public static boolean sayNone(String answer) {
    return NONE.matcher(answer.replace('’', '\'')).matches();
  }

  /** Whether a word, in lower case, is one of those listed here. */
  static boolean isKnown(String word) {
    return LINKS.containsKey(word)
        || ARBITRARY.contains(word)
        || IDLE.contains(word)
        || sign(word).isPresent();
  }

  static Optional<Link> link(String word) {
    return Optional.ofNullable(LINKS.get(word));
  }

  static boolean callsArbitrary(String word) {
    return ARBITRARY.contains(word);
  }

  /** How a word such as "positive" compares a letter with 0. */
  static Optional<Sentence.Relation> sign(String word) {
    return Optional.ofNullable(
        switch (word) {
          case "positive" -> Sentence.Relation.GREATER;
          case "nonnegative" -> Sentence.Relation.AT_LEAST;
          case "negative" -> Sentence.Relation.LESS;
          case "nonzero" -> Sentence.Relation.UNEQUAL;
          default -> null;
        });
  }
}
