package dev.wronski.cli.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/**
 * The lines of a stream in UTF-8, or in UTF-16 with a byte-order mark, each kept to a bounded
 * length.
 */
public final class RequestLines {
  /** The most characters of a line that are kept. */
  static final int LONGEST = 1_000_000;

  private final Reader in;

  public RequestLines(InputStream bytes) throws IOException {
    BufferedInputStream buffered = new BufferedInputStream(bytes);
    buffered.mark(1);
    int first = buffered.read();
    buffered.reset();
    Charset charset = first == 0xFF || first == 0xFE ? StandardCharsets.UTF_16 : UTF_8;
    in = new BufferedReader(new InputStreamReader(buffered, charset));
  }

  /** The next line that is not blank, cut one character after {@link #LONGEST}. */
  public Optional<String> next() throws IOException {
    StringBuilder line = new StringBuilder();
    boolean blank = true;
    for (int c = in.read(); c >= 0; c = in.read()) {
      if ((c == '\n' || c == '\r') && !blank) {
        break;
      }
      blank &= Character.isWhitespace(c) || c == '\uFEFF';
      if (!blank && line.length() <= LONGEST) {
        line.append((char) c);
      }
    }
    return blank ? Optional.empty() : Optional.of(line.toString());
  }
}
