package dev.wronski.notation.text;

/**
 * A word of the input.
 *
 * @param start its place in the rewritten text
 * @param spaced whether white space comes before it
 */
public record Token(Kind kind, String text, int start, boolean spaced) {
  public enum Kind {
    NUMBER,
    NAME,
    /** The text is the function's plain spelling. */
    FUNCTION,
    /** J, Y, I or K; the order follows, then the argument. */
    BESSEL,
    /** d/dx; the text is the variable. */
    DERIVE,
    /** The dx of M dx + N dy or of an integral; the text is the variable. */
    DIFFERENTIAL,
    /** An operator, bracket or separator, or \frac. */
    MARK,
    END
  }

  public boolean is(String mark) {
    return kind == Kind.MARK && text.equals(mark);
  }

  public boolean isName(String name) {
    return kind == Kind.NAME && text.equals(name);
  }

  public boolean opens() {
    return is("(") || is("[") || is("{");
  }

  public boolean closes() {
    return is(")") || is("]") || is("}");
  }
}
