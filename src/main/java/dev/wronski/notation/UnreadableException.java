package dev.wronski.notation;

import dev.wronski.api.Internal;

/** Text that could not be read: what is wrong, where, and what to type instead. */
public final class UnreadableException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int CONTEXT = 40;

  private final String text;
  private final int position;

  @Internal
  public UnreadableException(String cause, String text, int position) {
    super(cause, null, false, false);
    this.text = text;
    this.position = Math.min(position, text.length());
  }

  /** The index in the text at which reading stopped. */
  public int position() {
    return position;
  }

  /** The message, then the text around the fault with a caret under it. */
  public String withCaret() {
    int from = Math.max(0, position - CONTEXT);
    int to = Math.min(text.length(), position + CONTEXT);
    String before = (from > 0 ? "…" : "") + printable(text.substring(from, position));
    String after = printable(text.substring(position, to)) + (to < text.length() ? "…" : "");
    int columns = before.codePoints().map(UnreadableException::width).sum();
    return getMessage() + "\n  " + before + after + "\n  " + " ".repeat(columns) + "^";
  }

  private static String printable(String raw) {
    return raw.replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}]", " ");
  }

  private static int width(int character) {
    if (Character.getType(character) == Character.NON_SPACING_MARK) {
      return 0;
    }
    boolean fullWidth = character >= 0xFF01 && character <= 0xFF60;
    return fullWidth || character == 0x3000 || Character.isIdeographic(character) ? 2 : 1;
  }
}
