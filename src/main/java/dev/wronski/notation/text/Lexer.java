package dev.wronski.notation.text;

import static java.util.Objects.requireNonNull;

import dev.wronski.notation.text.Choices.Doubt;
import dev.wronski.notation.text.Choices.Site;
import dev.wronski.notation.text.Token.Kind;
import dev.wronski.problem.Sentence;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts text into tokens. Runs of letters go to {@link Letters}. */
public final class Lexer {
  private static final Pattern NUMBER = Pattern.compile("\\d++(?:\\.\\d*+)?|\\.\\d++");

  private static final Pattern COMMAND = Pattern.compile("\\\\(?:var)?([A-Za-z]*+)");
  private static final Pattern CONJUNCTION = Pattern.compile("(?:and|or|with)(?=\\s)|&&");
  private static final Pattern BOUNDED = Pattern.compile("(?:is\\s++)?(?:bounded|finite)\\b");
  private static final String ORDER = "(?:\\^\\{?(\\d{1,3}+)\\}?+)";
  private static final String SHORT_NAME =
      "(?:\\\\[A-Za-z]++|theta|phi|tau|xi|rho|time|[A-Za-zΑ-ω])";
  private static final Pattern LEIBNIZ =
      Pattern.compile(
          "d(?:"
              + ORDER
              + "|(\\d))?\\s*+("
              + Spellings.NAME
              + ")?(?:\\("
              + Spellings.NAME
              + "\\))?\\s*+/\\s*+(\\()?d\\s?("
              + SHORT_NAME
              + ")(?:"
              + ORDER
              + "|(\\d))?");
  private static final String MARKS = "+-*/^=()[]{}|,;'!_±∓√∛∜°∞∫∑∏";
  private static final Pattern DIFFERENTIAL =
      Pattern.compile("d ?(" + SHORT_NAME + "(?:_?\\d|'|_\\{\\d\\})?)(?![a-z]{2})");
  private static final Pattern MODULO = Pattern.compile("mod(?= )|%(?= ?\\d)");
  private static final Pattern TEMPERATURE = Pattern.compile("° ?[CF](?![\\d_])");
  private static final Pattern TIMES = Pattern.compile("x ++(?:(10\\^)|[\\dA-Z])");
  private static final Pattern MAXIMA_CONSTANT = Pattern.compile("%(c|k\\d)");

  private final Source source;
  private final String text;
  private final Scope scope;
  private final Choices choices;
  private final Letters letters;
  private final List<Token> tokens = new ArrayList<>();
  private final Deque<Boolean> commaSeparates = new ArrayDeque<>();
  private final Set<String> namedVariables = new LinkedHashSet<>();
  private int at;

  /** How many integrals still lack their differential. */
  private int openIntegrals;

  /** How many brackets stand around the cases that are being read, or −1 outside cases. */
  private int casesDepth = -1;

  private boolean spaced;

  public Lexer(Source source, Scope scope, Choices choices) {
    this(source, 0, scope, choices);
  }

  /** Reads from a place to the end. */
  public Lexer(Source source, int from, Scope scope, Choices choices) {
    this.at = from;
    this.source = source;
    this.text = source.text();
    this.scope = scope;
    this.choices = choices;
    this.letters = new Letters(source, scope, choices);
    while (at < text.length()) {
      next();
    }
    emit(Kind.END, "", at);
  }

  public List<Token> tokens() {
    return tokens;
  }

  /** The variables that stand under a derivative's bar. */
  public Set<String> namedVariables() {
    return namedVariables;
  }

  private void emit(Kind kind, String word, int end) {
    tokens.add(new Token(kind, word, at, spaced));
    spaced = false;
    at = end;
  }

  private void emit(Letters.Word word) {
    emit(word.kind(), word.text(), word.end());
  }

  private @Nullable Matcher match(Pattern pattern, int from) {
    Matcher match = pattern.matcher(text).region(from, text.length());
    return match.lookingAt() ? match : null;
  }

  private void next() {
    char c = text.charAt(at);
    Matcher match;
    Optional<Letters.Word> caseMark = casesDepth < 0 ? Optional.empty() : CaseMarks.at(source, at);
    if (caseMark.isPresent()) {
      emit(caseMark.get());
    } else if (c == 'd' && openIntegrals > 0 && (match = differential()) != null) {
      openIntegrals--;
      emit(Kind.DIFFERENTIAL, Letters.nameOf(match.group(1).replace("'", "1")), match.end());
    } else if ((c == 'm' || c == '%')
        && spaced
        && !tokens.isEmpty()
        && (match = match(MODULO, at)) != null) {
      emit(Kind.MARK, "mod", match.end());
    } else if (c == '\n'
        && commaSeparates.isEmpty()
        && text.indexOf('=', at) > 0
        && !tokens.isEmpty()) {
      emit(Kind.MARK, ",", at + 1);
    } else if (Character.isWhitespace(c) || (c == '.' && text.substring(at + 1).isBlank())) {
      spaced = true;
      at++;
    } else if (c == '.'
        && scope.isAnswer()
        && at > 0
        && Character.isLetter(text.charAt(at - 1))
        && !isProductDot()) {
      throw source.error(at, unexpected(c));
    } else if ((c == '.' || Character.isDigit(c)) && (match = match(NUMBER, at)) != null) {
      emit(
          new Numerals(source, scope, choices)
              .read(match, casesDepth >= 0 || Boolean.TRUE.equals(commaSeparates.peek())));
    } else if (text.startsWith("+-", at)) {
      boolean both =
          !scope.isProblem() && choices.decide(new Site("sign", at, at + 2, Doubt.RARE), true);
      emit(Kind.MARK, both ? "±" : "-", at + 2);
    } else if (c == '°' && (match = match(TEMPERATURE, at)) != null) {
      choices.remark(Sentence.of("\"{}\" was read as a unit, and was not checked.", match.group()));
      at = match.end();
      spaced = true;
    } else if (c == ':' && scope.isAnswer()) {
      emit(Kind.MARK, "/", at + 1);
    } else if (c == 'x'
        && scope.isAnswer()
        && (match = match(TIMES, at)) != null
        && spaced
        && !tokens.isEmpty()
        && isTimesSign(match)) {
      emit(Kind.MARK, "*", at + 1);
    } else if (c == 'x'
        && scope.isAnswer()
        && !scope.variable().equals("x")
        && spaced
        && !tokens.isEmpty()
        && tokens.get(tokens.size() - 1).kind() == Kind.NUMBER
        && text.startsWith(" ", at + 1)
        && Character.isLetter(source.after(at + 1))
        && scope.unknowns().contains("x")
        && choices.decide(new Site("times", at, at + 1, Doubt.SLIP), false)) {
      emit(Kind.MARK, "*", at + 1);
    } else if (c == '→' || (c == '.' && isProductDot())) {
      emit(Kind.MARK, c == '.' ? "*" : "=", at + 1);
    } else if (c == '%' && (match = match(MAXIMA_CONSTANT, at)) != null) {
      emit(Kind.NAME, match.group(1) + (scope.declares(match.group(1)) ? "_0" : ""), match.end());
    } else if (MARKS.indexOf(c) >= 0) {
      mark(c);
    } else if ((spaced || c == '&') && (match = match(CONJUNCTION, at)) != null) {
      emit(Kind.MARK, ",", match.end());
    } else if (scope.isProblem() && spaced && (match = match(BOUNDED, at)) != null) {
      emit(Kind.MARK, "bounded", match.end());
    } else if (c == 'd' && (match = match(LEIBNIZ, at)) != null) {
      leibniz(match);
    } else if (c == '\\') {
      command(requireNonNull(match(COMMAND, at)));
    } else if (Letters.isLatin(c) || Greek.nameOf(c).isPresent()) {
      emit(letters.at(at));
    } else {
      throw source.error(at, unexpected(text.codePointAt(at)));
    }
  }

  /** The ds that ends an integrand. The d of δ, or a parameter d before a space, is none. */
  private @Nullable Matcher differential() {
    return FunctionNames.at(text, at).isPresent()
            || text.startsWith("delta", at)
            || (scope.declares("d") && text.startsWith("d ", at))
        ? null
        : match(DIFFERENTIAL, at);
  }

  /** The x of "3 x 10^5" is a times sign, and that of "(…) x C" may be one. */
  private boolean isTimesSign(Matcher match) {
    Token before = tokens.get(tokens.size() - 1);
    boolean scientific = match.group(1) != null;
    return (before.closes() || before.kind() == Kind.NUMBER)
        && choices.decide(
            new Site("times", at, at + 1, scientific ? Doubt.RARE : Doubt.SLIP), scientific);
  }

  /** The dot of C.e^x, between two factors that are no digits. */
  private boolean isProductDot() {
    return scope.isAnswer()
        && !spaced
        && !tokens.isEmpty()
        && at + 1 < text.length()
        && (Character.isLetter(text.charAt(at + 1)) || "(\\√".indexOf(text.charAt(at + 1)) >= 0);
  }

  private static String unexpected(int character) {
    return switch (character) {
      case '<', '>', '≤', '≥' -> "An inequality cannot stand inside a formula.";
      case '.' -> "This dot is not part of a number. Type * for a product.";
      default ->
          String.format(
              Locale.ROOT,
              "The character %sU+%04X has no meaning in a formula. Remove it.",
              Character.isISOControl(character)
                      || Character.getType(character) == Character.SURROGATE
                  ? ""
                  : Character.toString(character) + " ",
              character);
    };
  }

  private void mark(char c) {
    if ("([{".indexOf(c) >= 0) {
      Token before = tokens.isEmpty() ? null : tokens.get(tokens.size() - 1);
      String called = before != null && before.kind() == Kind.FUNCTION ? before.text() : "";
      boolean braced = CaseMarks.opens(source, at);
      if (braced) {
        emit(Kind.FUNCTION, "cases", at);
      }
      if (casesDepth < 0 && (braced || called.equals("piecewise"))) {
        casesDepth = commaSeparates.size();
      }
      boolean inList = Boolean.TRUE.equals(commaSeparates.peek());
      commaSeparates.push(
          before != null && (takesList(called) || (inList && (before.opens() || before.is(",")))));
    } else if (")]}".indexOf(c) >= 0) {
      commaSeparates.poll();
      casesDepth = commaSeparates.size() <= casesDepth ? -1 : casesDepth;
    } else if (c == '∫') {
      openIntegrals++;
    }
    emit(Kind.MARK, c == ';' ? "," : String.valueOf(c), at + 1);
  }

  private static boolean takesList(String function) {
    return function.startsWith("bessel")
        || function.startsWith("hyp")
        || function.endsWith("root")
        || function.matches(
            "diff|log|min|max|sum|product|integrate|dirac|diracprime|heaviside|mod|conv|binomial|vector");
  }

  private void leibniz(Matcher match) {
    int order = order(match.group(1), match.group(2));
    if (order != order(match.group(6), match.group(7)) || order == 0) {
      throw source.error(at, "The orders above and below the bar must agree, as in d^2y/dx^2.");
    }
    int end = match.end();
    if (match.group(4) != null) {
      if (!text.startsWith(")", end)) {
        throw source.error(end, "A closing bracket is missing in this derivative.");
      }
      end++;
    }
    String variable = Letters.nameOf(match.group(5));
    namedVariables.add(variable);
    if (match.group(3) != null) {
      emit(Kind.NAME, Letters.nameOf(match.group(3)), at);
    }
    for (int k = 0; k < order; k++) {
      emit(
          match.group(3) != null ? Kind.MARK : Kind.DERIVE,
          match.group(3) != null ? "'" : variable,
          at);
    }
    at = end;
  }

  private static int order(@Nullable String raised, @Nullable String inline) {
    return Integer.parseInt(
        Objects.requireNonNullElse(raised, Objects.requireNonNullElse(inline, "1")));
  }

  private void command(Matcher match) {
    String name = match.group(1);
    Optional<String> function = FunctionNames.at(name + "(", 0).filter(name::equals);
    if (name.equals("frac")) {
      emit(Kind.MARK, "frac", match.end());
    } else if (Greek.NAMES.contains(name)) {
      emit(letters.greek(name, match.end()));
    } else if (function.isPresent()) {
      emit(Kind.FUNCTION, FunctionNames.meaning(function.get()), match.end());
    } else {
      throw source.error(
          at,
          "The LaTeX command \\"
              + name
              + " is not known here. Put a space after a command that a letter follows.");
    }
  }
}
