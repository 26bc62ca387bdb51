package dev.wronski.notation.statement;

import dev.wronski.notation.statement.Statement.Link;
import dev.wronski.notation.text.Spellings;
import dev.wronski.problem.Sentence;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The words of an answer that are no part of a formula, and what each does there. */
public final class Words {
  private static final Map<String, Link> LINKS = links();

  /** Words that add nothing to a formula beside them. Others may follow one of these. */
  private static final Set<String> IDLE =
      split(
          "mean meant the an is are be was of to as by at it we my its this that which since"
              + " because from into answer ans solution solutions sol soln general particular"
              + " singular final solve solves satisfies works holds valid qed done about"
              + " approximately approx double repeated triple roots multiplicity integration"
              + " constant constants const arbitrary real reals complex number numbers any all some"
              + " free every each being only get have has too well simplifying solving integrating"
              + " rearranging exponentiating applying obtain obtained result find found required up"
              + " part item case ex now");

  /** Words that take a statement back, or that do arithmetic which the formula does not show. */
  private static final Set<String> WEIGHTY =
      split(
          "no not never neither nor isn't don't doesn't cannot can't wrong incorrect false except"
              + " unless without instead but plus minus times over divided multiplied multiply"
              + " multiple multiples squared cubed square root power half twice add added upto"
              + " percent hundred thousand thousands million millions billion integer integers"
              + " natural reciprocal zero fixed rather than unlike opposed versus vs branch"
              + " branches upper lower top bottom sign rejected reject discard discarded extraneous"
              + " invalid impossible inverse  odd even");

  /**
   * Words that mark a formula as something other than the answer: a step, an example or a limit.
   */
  private static final Set<String> PASSING =
      split(
          "homogeneous complementary associated trial try tried guess ansatz let assume suppose"
              + " substitute substituting example instance transient steady steady-state limit lim"
              + " limiting asymptote asymptotically approach approaches tend tends large small"
              + " tangent using max min maximum minimum factor wronskian derivative envelope check"
              + " checking verify note compare");

  private static final Set<String> OF_A_SYSTEM =
      split(
          "eigenvalue eigenvalues eigenvector eigenvectors origin saddle node spiral centre center"
              + " sink source");

  private static final Pattern MAY_SAY_NONE =
      Pattern.compile("(?i)no|n.t|dne|∅|empty|\\{\\W*\\}|resonant|unsolv|inconsis");

  private static final Pattern NONE =
      Pattern.compile(
          """
          (?ix) (?: (?s:.*) (?: [\\n⇒,.;] | \\b(?:so|thus|hence|therefore) ) [\\s,]*+ (?=.*no\\ solution) )?
          (?: (?:answer|ans|so|thus|hence|therefore|\\(?[a-h]\\)) [\\s:,]*+ )?
          (?: (?: there\\ (?:is|are|exists?)\\  | (?:it|th(?:e|is)\\ [a-z\\ ]{3,24}?)\\ has\\  )?
                no\\ (?:such\\ |real\\ )? (?:solutions?|solns?|green'?s?\\ function) (?:\\ exists?)?
            | (?:there\\ is\\ )?none | no | resonant | unsolvable | inconsistent
            | (?:it\\ |g\\ |(?:the\\ |a\\ )?solution\\ )? does(?:n't|\\ not)\\ exist | dne | ∅ | \\{\\s*+\\} )
          (?: [\\s,(]++ (?:because|since|as)\\ [^\\n]*+ )? [.!\\s]*+
          """);

  private Words() {}

  private static Map<String, Link> links() {
    Map<String, Link> links = new HashMap<>();
    split("and also und et").forEach(word -> links.put(word, Link.ALSO));
    split("or oder ou").forEach(word -> links.put(word, Link.OR));
    split(
            "so thus hence therefore then whence gives giving implies yields finally equivalently"
                + " simplifies becomes reduces sorry oops actually wait correction edit donc")
        .forEach(word -> links.put(word, Link.THEN));
    split("where with for if when on given subject assuming provided here mit avec con")
        .forEach(word -> links.put(word, Link.WHERE));
    split("otherwise else elsewhere").forEach(word -> links.put(word, Link.OTHERWISE));
    return Map.copyOf(links);
  }

  private static Set<String> split(String words) {
    return Set.of(words.split(" "));
  }

  /** Whether the whole answer is that there is no solution. */
  public static boolean sayNone(String answer) {
    return answer.length() < 1000
        && MAY_SAY_NONE.matcher(answer).find()
        && NONE.matcher(Spellings.unify(answer).text().strip()).matches();
  }

  /** Whether the whole answer is that the student does not know. */
  public static boolean giveUp(String answer) {
    return answer.length() < 40
        && answer.matches(
            "(?i)(?:sorry,? )?(?:idk|dunno|no (?:idea|clue)|(?:i )?(?:don[’']?t|do not) know|i give"
                + " up)(?:,? sorry)?[.!? ]*+");
  }

  /** Whether a word, in lower case, is one of those listed here. */
  public static boolean isKnown(String word) {
    return LINKS.containsKey(word)
        || IDLE.contains(word)
        || WEIGHTY.contains(word)
        || PASSING.contains(word)
        || OF_A_SYSTEM.contains(word)
        || sign(word).isPresent();
  }

  /** Whether passing over a word could change what is claimed. */
  public static boolean isWeighty(String word) {
    return WEIGHTY.contains(word)
        || word.matches("entier.*|enter[oa]s?|inter[oi]|ganz.*|nat[uü]r.*");
  }

  /** Whether a word names something that is said of a system beside its solution. */
  public static boolean speaksOfASystem(String word) {
    return OF_A_SYSTEM.contains(word);
  }

  public static boolean isIdle(String word) {
    return IDLE.contains(word);
  }

  /**
   * Whether a word says what is done next, and so may as well lead to the answer as away from it.
   */
  public static boolean marksAMove(String word) {
    return word.matches("let|substitut.*|using|note|check.*|verify|assume|suppose|factor");
  }

  public static boolean marksAStep(String word) {
    return PASSING.contains(word);
  }

  static Optional<Link> link(String word) {
    return Optional.ofNullable(LINKS.get(word));
  }

  /** How a word such as "positive" compares a letter with 0. */
  static Optional<Sentence.Relation> sign(String word) {
    return Optional.ofNullable(
        switch (word.replaceFirst("^(posi|nega)ti[fv].*", "$1tive")) {
          case "positive" -> Sentence.Relation.GREATER;
          case "nonnegative" -> Sentence.Relation.AT_LEAST;
          case "negative" -> Sentence.Relation.LESS;
          case "nonzero" -> Sentence.Relation.UNEQUAL;
          default -> null;
        });
  }
}
