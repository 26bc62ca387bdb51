package dev.wronski.notation.text;

/** Finds the list brackets that an algebra system puts around a whole text. */
public final class Brackets {
  private Brackets() {}

  /** Whether the text starts with [ or { and ends with that bracket's partner. */
  public static boolean wrapAll(String typed) {
    String text = typed.strip();
    if (!text.startsWith("{") && !text.startsWith("[")) {
      return false;
    }
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      depth += "([{".indexOf(text.charAt(i)) >= 0 ? 1 : ")]}".indexOf(text.charAt(i)) >= 0 ? -1 : 0;
      if (depth == 0) {
        return i == text.length() - 1;
      }
    }
    return false;
  }
}
