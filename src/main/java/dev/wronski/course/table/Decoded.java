package dev.wronski.course.table;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wronski.api.Internal;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The text of a file. A byte-order mark decides its encoding; then Unicode if it fits; then the
 * code page that the user names; and at last Windows-1252, which is a guess.
 *
 * @param damage the index in the text of the first character that could not be decoded
 */
@Internal
public record Decoded(String text, Charset charset, boolean guessed, OptionalInt damage) {
  private static final Charset WESTERN = Charset.forName("windows-1252");

  /** What has the same byte in the Western, Central European, Cyrillic, Greek and Turkish pages. */
  private static final String COMMON = "‚„…†‡‰‹‘’“”•–—™›\u00A0¤¦§©«¬\u00AD®°±µ¶·»";

  public static Decoded of(byte[] bytes, Optional<Charset> named) {
    Optional<Charset> declared = marked(bytes).or(() -> named.filter(page -> !isUnicode(bytes)));
    Decoded decoded = decode(bytes, declared.orElseGet(() -> unmarked(bytes)), false);
    boolean legacy =
        declared.isEmpty() && decoded.charset.equals(UTF_8) && decoded.damage.isPresent();
    // A file that also holds well-formed UTF-8 beyond ASCII is damaged, not in a code page.
    return legacy && decoded.text.chars().allMatch(c -> c < 0x80 || c == '\uFFFD')
        ? decode(bytes, WESTERN, true)
        : decoded;
  }

  /** The index of the first character of a part of the text that another code page would change. */
  public OptionalInt doubt(String part) {
    return IntStream.range(0, guessed ? part.length() : 0)
        .filter(i -> part.charAt(i) >= 0x80 && COMMON.indexOf(part.charAt(i)) < 0)
        .findFirst();
  }

  /** One option names the code page of all the files of a run, and some of them may have none. */
  private static boolean isUnicode(byte[] bytes) {
    Decoded decoded = decode(bytes, unmarked(bytes), false);
    return decoded.damage.isEmpty() && decoded.text.length() < bytes.length;
  }

  private static Decoded decode(byte[] bytes, Charset charset, boolean guessed) {
    CharBuffer out = CharBuffer.allocate(bytes.length);
    boolean malformed = charset.newDecoder().decode(ByteBuffer.wrap(bytes), out, true).isError();
    return malformed
        ? new Decoded(new String(bytes, charset), charset, guessed, OptionalInt.of(out.position()))
        : new Decoded(out.flip().toString(), charset, guessed, OptionalInt.empty());
  }

  private static Optional<Charset> marked(byte[] bytes) {
    String start = start(bytes);
    return start.startsWith("efbbbf")
        ? Optional.of(UTF_8)
        : start.matches("0000feff|feff.*|fffe.*") ? Optional.of(unmarked(bytes)) : Optional.empty();
  }

  /** By the zeros of the first character, as YAML specifies. */
  private static Charset unmarked(byte[] bytes) {
    String start = start(bytes);
    if (start.matches("0000feff|000000..")) {
      return Charset.forName("UTF-32BE");
    } else if (start.matches("fffe0000|..000000")) {
      return Charset.forName("UTF-32LE");
    } else if (start.matches("(feff|00..).*")) {
      return UTF_16BE;
    }
    return start.matches("(fffe|..00).*") ? UTF_16LE : UTF_8;
  }

  /** The first four bytes in hexadecimal, which tell the kind of a file. */
  static String start(byte[] bytes) {
    return HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
  }
}
