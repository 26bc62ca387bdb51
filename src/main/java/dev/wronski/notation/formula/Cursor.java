package dev.wronski.notation.formula;

import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Choices.Doubt;
import dev.wronski.notation.text.Choices.Site;
import dev.wronski.notation.text.Source;
import dev.wronski.notation.text.Token;
import dev.wronski.notation.text.Token.Kind;
import dev.wronski.problem.Sentence;
import java.util.List;
import java.util.function.Supplier;

/** A place in the tokens, with the look-ahead that the grammar needs. */
public final class Cursor {
  private final Source source;
  private final List<Token> tokens;
  private final Choices choices;
  private int index;
  private int fence = Integer.MAX_VALUE;

  public Cursor(Source source, List<Token> tokens, Choices choices) {
    this.source = source;
    this.tokens = tokens;
    this.choices = choices;
  }

  public Token peek() {
    return index < fence ? peek(0) : new Token(Kind.END, "", peek(0).start(), peek(0).spaced());
  }

  /** Reads as if the text ended so many tokens ahead. */
  <T> T upTo(int ahead, Supplier<T> content) {
    int outer = fence;
    fence = index + ahead;
    T value = content.get();
    fence = outer;
    return value;
  }

  /**
   * How far ahead the token stands that follows this one, or that follows its bracket's partner.
   */
  int after(int ahead) {
    int next = ahead;
    int depth = 0;
    do {
      depth += peek(next).opens() ? 1 : peek(next).closes() ? -1 : 0;
      next++;
    } while (depth > 0 && peek(next).kind() != Kind.END);
    return next;
  }

  Token peek(int ahead) {
    return tokens.get(Math.max(0, Math.min(index + ahead, tokens.size() - 1)));
  }

  /** How many tokens lie behind. */
  int taken() {
    return index;
  }

  /** How many tokens lie ahead. */
  int left() {
    return tokens.size() - index;
  }

  Token take() {
    Token token = peek();
    index++;
    return token;
  }

  /** Takes the next token if it is this mark. */
  boolean skip(String mark) {
    boolean found = peek().is(mark);
    index += found ? 1 : 0;
    return found;
  }

  /** Whether more brackets close than open from here on. */
  private boolean isClosedLater() {
    return tokens.stream()
            .skip(index)
            .mapToInt(token -> token.closes() ? 1 : token.opens() ? -1 : 0)
            .sum()
        > 0;
  }

  /** Whether the next token begins a factor. A bar may also close one; the parser decides. */
  boolean atFactor() {
    Token next = peek();
    return next.kind() == Kind.MARK
        ? next.opens()
            || next.is("frac")
            || atRoot()
            || next.is("∫")
            || next.is("∑")
            || next.is("∏")
        : next.kind() != Kind.END;
  }

  private boolean atRoot() {
    return peek().is("√") || peek().is("∛") || peek().is("∜");
  }

  /** Whether the next factor may join an unbracketed argument or exponent, as x does in sin 2x. */
  boolean atPlainFactor() {
    Token next = peek();
    if (next.kind() == Kind.NAME) {
      return !peek(1).is("'") && !(next.isName("e") && peek(1).is("^"));
    }
    return next.is("frac")
        || atRoot()
        || (next.kind() == Kind.FUNCTION && next.text().equals("sqrt"));
  }

  /** Decides a doubt about the text from one token to the end of the next unspaced stretch. */
  boolean decide(String topic, Token from, Doubt doubt, boolean usual) {
    int ahead = 1;
    while (!peek(ahead).spaced()
        && (peek(ahead).kind() == Kind.NAME || peek(ahead).kind() == Kind.NUMBER)) {
      ahead++;
    }
    return choices.decide(new Site(topic, from.start(), peek(ahead).start(), doubt), usual);
  }

  boolean isSpelled(Token token, String spelling) {
    return source.text().startsWith(spelling, token.start());
  }

  UnreadableException error(Token at, String message) {
    return source.error(at.start(), message);
  }

  /** The error for a token that cannot stand where it does. */
  UnreadableException unexpected() {
    Token next = peek();
    if (next.closes()) {
      return error(
          next, "This " + next.text() + " closes nothing. Remove it, or add the opening bracket.");
    } else if (next.is("'")) {
      return error(next, "A prime belongs right after the unknown function, as in y'.");
    }
    return error(
        next,
        "The " + next.text() + " cannot stand here. Remove it, or check what comes before it.");
  }

  /** Tells whoever typed the text how a part of it was taken. */
  void remark(String template, Object... values) {
    choices.remark(Sentence.of(template, values));
  }

  /** Takes the primes that come next, and counts them. */
  int primes() {
    int count = 0;
    while (skip("'")) {
      count++;
    }
    return count;
  }

  /** The error for a place at which a number, a letter or a bracket must stand. */
  UnreadableException missingOperand() {
    Token next = peek();
    Token before = peek(-1);
    if (next.equals(before)) {
      return error(
          next,
          next.kind() == Kind.END
              ? "There is nothing to read. Type a formula."
              : "Something is missing before the "
                  + next.text()
                  + ". Start with a number, a letter or a bracket.");
    } else if (before.opens() && next.closes()) {
      return error(next, "The brackets are empty. Put something between them.");
    }
    return error(
        next,
        before.is("^")
            ? "An exponent is missing after the ^. Type e^(2x), for example."
            : "Something is missing after the "
                + before.text()
                + ". Add a number, a letter or a bracket.");
  }

  /** Takes the partner of an opening bracket, or says why it is not there. */
  void close(Token opener, String closer) {
    if (skip(closer)) {
      return;
    } else if (peek().closes()) {
      throw error(
          peek(),
          "This "
              + peek().text()
              + " does not match the "
              + opener.text()
              + " before it. Type "
              + closer
              + " instead.");
    } else if (peek().is(",") && isClosedLater()) {
      throw error(
          peek(),
          "A comma cannot stand here: what comes before the bracket is no function of several"
              + " arguments that Wronski knows.");
    } else if (peek().kind() == Kind.END || peek().is("=") || peek().is(",")) {
      throw error(opener, "This " + opener.text() + " is never closed. Add the " + closer + ".");
    }
    throw unexpected();
  }
}
