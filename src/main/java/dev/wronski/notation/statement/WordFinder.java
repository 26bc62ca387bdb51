package dev.wronski.notation.statement;

import dev.wronski.notation.text.FunctionNames;
import dev.wronski.notation.text.Greek;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Source;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Tells a word from a product of letters. A word stands free of operators, so the "at" of "x = b +
 * at" is none. It is one of the {@link Words}, or in an answer any run that no formula explains.
 */
final class WordFinder {
  private static final Pattern RUN =
      Pattern.compile(
          "(?>[\\p{L}&&[^\\p{IsGreek}ℓħ]]++(?:(?<=\\p{L}{2}|I)'(?:s|t|m|d|ll|re|ve)\\b|(?<=\\p{L}{4})-[a-z]{4,}+)?)(?![\\d\\p{L}^_'(\\[{|*/+\\\\])");
  private static final Pattern SPELLED =
      Pattern.compile("(?=.*[aeiouyAEIOU])(?:[A-Za-z][a-z'-]{2,}+|[A-Z]{3,}+)|.*[^ -~].*");

  private static final Pattern AFTER_VERB =
      Pattern.compile("(?<=\\b(?:is|be|being|for|with|to|[A-Z]\\d?) )");

  /** A short word of another language stands between a word and the claim: "solución es y = …". */
  private static final Pattern AFTER_WORD = Pattern.compile("(?<=[a-z]{3} )[a-z]{2}");

  private static final Pattern AFTER_WORD_OR_START = Pattern.compile("(?<=^|[a-z]{2} |[,;\\n] ?)");

  private static final Pattern BEFORE_LABEL =
      Pattern.compile(" ++(?:\\p{L}{3}|\\p{L}(?:\\(\\p{L}\\))? *+=)|:");

  private final Source source;
  private final String text;
  private final Scope scope;

  WordFinder(Source source, Scope scope) {
    this.source = source;
    this.text = source.text();
    this.scope = scope;
  }

  /**
   * The word that starts at a place.
   *
   * @param afterFormula whether a formula ends just before it, of which it could be a factor
   */
  Optional<String> at(int start, boolean afterFormula) {
    if (start >= text.length()
        || !Character.isLetter(text.charAt(start))
        || (start > 0
            && (Character.isLetterOrDigit(text.charAt(start - 1))
                || "\\_'%".indexOf(text.charAt(start - 1)) >= 0))
        || Statements.OPERATORS.indexOf(source.before(start)) >= 0) {
      return Optional.empty();
    }
    return source
        .match(RUN, start)
        .map(MatchResult::group)
        .filter(run -> isWord(run, start + run.length(), afterFormula));
  }

  private boolean isWord(String run, int end, boolean afterFormula) {
    char next = source.after(end);
    String word = run.toLowerCase(Locale.ROOT);
    if ("+*/^".indexOf(next) >= 0 || scope.declares(run)) {
      return false;
    } else if (run.equals("a") || run.equals("A") || run.equals("I")) {
      return !afterFormula && text.startsWith(" ", end) && isArticle(run, end);
    } else if (run.equals("In")) {
      return !afterFormula && isArticle(run, end); // not the logarithm of "In x"
    } else if (run.length() == 2 && afterFormula) {
      return (Words.isKnown(run) || run.equals("in"))
          && " ,;=)".indexOf(next) < 0
          && (next != '-' || run.matches("so|or|if|on"))
          && strangeLetters(run) > 0;
    } else if (run.length() == 2
        && !scope.isProblem()
        && source.match(AFTER_WORD, end - 2).isPresent()
        && strangeLetters(run) > 0
        && "=-".indexOf(next) < 0) {
      return Words.isKnown(word)
          || run.equals("in")
          || (FunctionNames.at(text, end - 2).isEmpty()
              && source.match(BEFORE_LABEL, end).isPresent());
    } else if (Words.isKnown(word) || run.equals("in")) {
      return strangeLetters(run) > 0 || run.length() > 2;
    }
    if (word.matches("tanks?")
        && source.match(AFTER_WORD_OR_START, end - run.length()).isPresent()) {
      return !scope.isProblem(); // not tan k
    }
    return !scope.isProblem()
        && (next != '=' || run.length() > 4)
        && (next != '-' || run.length() > 4)
        && SPELLED.matcher(run).matches()
        && strangeLetters(run) >= 2;
  }

  /**
   * The "a" of "C is a constant" and the "I" of "I get", but not those of "A and B" or "a is real".
   */
  private boolean isArticle(String letter, int end) {
    boolean afterVerb = source.match(AFTER_VERB, end - 1).isPresent();
    return source
        .match(RUN, end + 1)
        .map(MatchResult::group)
        .filter(next -> next.length() > 1 && Words.link(next).isEmpty())
        .filter(
            next ->
                (afterVerb && letter.equals("a"))
                    || !next.matches(
                        "is|are|in|an|being|const.*|arbitrary|real|positive|depends?|any|can|may|must"))
        .filter(next -> isWord(next, end + 1 + next.length(), false))
        .isPresent();
  }

  /**
   * How many letters are left when functions, Greek names, e and the problem's own are taken out.
   */
  private int strangeLetters(String run) {
    int count = 0;
    for (int i = 0; i < run.length(); ) {
      int from = i;
      int known =
          Math.max(
              FunctionNames.at(run + "(", i)
                  .filter(
                      name ->
                          (name.length() > 2 || name.equals("ln"))
                              && !FunctionNames.isAlsoAWord(name))
                  .orElse("")
                  .length(),
              Stream.concat(Greek.NAMES.stream(), scope.known().stream())
                  .filter(name -> run.startsWith(name, from))
                  .mapToInt(String::length)
                  .max()
                  .orElse(0));
      boolean declared =
          scope.declares(run.substring(i, i + 1))
              && (run.length() < 4 || run.matches(".(?:sin|cos|tan|ln).*"));
      count += known > 1 || declared ? 0 : run.charAt(i) > '~' ? 3 : 1;
      i += Math.max(1, known);
    }
    return count;
  }
}
