package dev.wronski.course;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HexFormat;

/** Reads a text file as editors save it: in any Unicode encoding, with any line ends. */
final class TextFile {
  private static final int MOST_BYTES = 1 << 20;

  private TextFile() {}

  /** The text, with plain spaces and line ends and without invisible marks. */
  static String read(Path file, Diagnostics diagnostics) {
    byte[] bytes = bytes(file, diagnostics);
    Charset charset = charset(bytes);
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    boolean malformed = charset.newDecoder().decode(in, out, true).isError();
    String text = out.flip().toString().replaceAll("\\R", "\n");
    if (malformed) {
      throw diagnostics.fatal(
          lineAt(text, text.length()),
          String.format(
              "The byte 0x%02X is not %s, and the file does not say which encoding it has. Save"
                  + " it again as UTF-8.",
              bytes[in.position()], charset.name()));
    }
    return Normalizer.normalize(text, Normalizer.Form.NFC)
        .replaceAll("[\\uFEFF\\u200B\\u2060\\u00AD]|\\x1A\\s*\\z", "")
        .replaceAll("\\p{Zs}", " ");
  }

  static int lineAt(String text, int index) {
    return 1 + (int) text.chars().limit(index).filter(c -> c == '\n').count();
  }

  private static byte[] bytes(Path file, Diagnostics diagnostics) {
    if (Files.isDirectory(file)) {
      throw diagnostics.fatal(0, "This is a folder. Name one of the sheets in it.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw diagnostics.fatal(0, "The file is larger than 1 MB, the limit for a sheet.");
      }
      return bytes;
    } catch (NoSuchFileException missing) {
      throw diagnostics.fatal(0, "There is no such file.");
    } catch (AccessDeniedException denied) {
      throw diagnostics.fatal(0, "You have no permission to read the file.");
    } catch (IOException failure) {
      throw diagnostics.fatal(0, "The file cannot be read: " + failure.getMessage());
    }
  }

  /** By the byte-order mark or the zeros of the first character, as YAML specifies. */
  private static Charset charset(byte[] bytes) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (start.matches("0000feff|000000..")) {
      return Charset.forName("UTF-32BE");
    } else if (start.matches("fffe0000|..000000")) {
      return Charset.forName("UTF-32LE");
    } else if (start.matches("(feff|00..).*")) {
      return UTF_16BE;
    }
    return start.matches("(fffe|..00).*") ? UTF_16LE : UTF_8;
  }
}
