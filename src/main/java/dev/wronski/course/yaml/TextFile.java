package dev.wronski.course.yaml;

import dev.wronski.course.table.Decoded;
import dev.wronski.course.table.InputFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Optional;
import java.util.OptionalInt;

/** Reads a text file as editors save it: in any Unicode encoding, with any line ends. */
final class TextFile {
  private static final int MOST_BYTES = 1 << 20;

  private TextFile() {}

  /** The text, with plain spaces and line ends and without invisible marks. */
  static String read(Path file, Optional<Charset> encoding, Diagnostics diagnostics) {
    if (Files.isDirectory(file)) {
      throw diagnostics.fatal(0, "This is a folder. Name one of the sheets in it.");
    }
    byte[] bytes =
        InputFile.read(file, MOST_BYTES, why -> diagnostics.fatal(0, why))
            .orElseThrow(
                () -> diagnostics.fatal(0, "The file is larger than 1 MB, the limit for a sheet."));
    Decoded decoded = Decoded.of(bytes, encoding);
    OptionalInt doubt = decoded.guessed() ? decoded.doubt(decoded.text()) : decoded.damage();
    if (doubt.isPresent()) {
      String before = decoded.text().substring(0, doubt.getAsInt()).replaceAll("\\R", "\n");
      throw diagnostics.fatal(
          lineAt(before, before.length()),
          decoded.guessed()
              ? String.format(
                  "The byte 0x%02X is not UTF-8, and the file does not say which code page it has."
                      + " Save it again as UTF-8, or name the code page, as in --encoding"
                      + " windows-1252.",
                  bytes[doubt.getAsInt()])
              : "A character here is not "
                  + decoded.charset().name()
                  + ". Type it again, and save the file as UTF-8.");
    }
    String text = decoded.text().replaceAll("\\R", "\n");
    return Normalizer.normalize(text, Normalizer.Form.NFC)
        .replaceAll("[\\uFEFF\\u200B\\u2060\\u00AD]|\\x1A\\s*\\z", "")
        .replaceAll("\\p{Zs}", " ");
  }

  static int lineAt(String text, int index) {
    return 1 + (int) text.chars().limit(index).filter(c -> c == '\n').count();
  }
}
