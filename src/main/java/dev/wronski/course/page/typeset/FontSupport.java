package dev.wronski.course.page.typeset;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Starts Java's font machinery. The fonts of the formulas come with JLaTeXMath, yet Java refuses to
 * load any font on a machine that has none of its own, unless it is given a configuration.
 */
final class FontSupport {
  private static final String CONFIGURATION = "sun.awt.fontconfig";
  private static final String ANY_FONT = "/org/scilab/forge/jlatexmath/fonts/latin/jlm_cmr10.ttf";

  private FontSupport() {}

  /**
   * Makes sure that fonts can be loaded.
   *
   * @throws UnsupportedOperationException if this Java cannot load fonts at all
   */
  static void start() {
    try {
      try {
        probe();
      } catch (IOException | RuntimeException | InternalError noSystemFonts) {
        Path empty = Files.createTempFile("wronski-fonts", ".properties");
        empty.toFile().deleteOnExit();
        Files.writeString(empty, "version=1\nsequence.allfonts=default\n");
        System.setProperty(CONFIGURATION, empty.toString());
        probe();
      }
    } catch (IOException
        | RuntimeException
        | InternalError
        | LinkageError
        | FontFormatException failure) {
      throw new UnsupportedOperationException(
          "This Java cannot load fonts, which typesetting needs ("
              + failure.getMessage()
              + "). Install a full JDK, or the FreeType, HarfBuzz and Fontconfig libraries.",
          failure);
    }
  }

  private static void probe() throws IOException, FontFormatException {
    try (InputStream font = FontSupport.class.getResourceAsStream(ANY_FONT)) {
      Font.createFont(Font.TRUETYPE_FONT, font);
    }
  }
}
