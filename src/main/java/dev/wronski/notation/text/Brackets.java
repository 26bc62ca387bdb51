package dev.wronski.notation.text;

/** Pairs the brackets of a text. Any kind closes any other, as in the interval [0, 1). */
public final class Brackets {
  private Brackets() {}

  /** The place of the bracket that closes this one, or the end if none does before it. */
  public static int partner(String text, int open, int end) {
    int depth = 0;
    for (int i = open; i < end; i++) {
      depth += "([{".indexOf(text.charAt(i)) >= 0 ? 1 : ")]}".indexOf(text.charAt(i)) >= 0 ? -1 : 0;
      if (depth == 0) {
        return i;
      }
    }
    return end;
  }
}
