package dev.wronski.course;

/** Lends the handouts' converter to the validation report, without making it public for users. */
public final class Pages {
  private Pages() {}

  public static String escape(String words) {
    return AsciiDoc.escape(words);
  }

  public static String html(String title, String asciiDoc) {
    return Html.page(title, asciiDoc, latex -> latex);
  }
}
