package dev.wronski.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Writes maps, lists, texts, numbers, truth values and null as one line of JSON. */
public final class Json {
  private static final JsonFactory FACTORY = new JsonFactory();
  private static final int LAST_ASCII = 127;

  private Json() {}

  /** JSON that is written as it stands: a number, a truth value, a list or an object. */
  public record Raw(String text) {}

  /** With the fields in the order of their maps, and every character beyond ASCII escaped. */
  public static String inAscii(Map<String, ?> fields) {
    return written(fields, LAST_ASCII, false);
  }

  /** With the fields sorted by name, so that equal maps give equal texts. */
  public static String sorted(Map<String, ?> fields) {
    return written(fields, 0, true);
  }

  /** The generator escapes the characters above the highest, unless that is 0. */
  private static String written(Map<String, ?> fields, int highest, boolean sorted) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = FACTORY.createGenerator(text)) {
      write(fields, sorted, out.setHighestNonEscapedChar(highest));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  private static void write(@Nullable Object value, boolean sorted, JsonGenerator out)
      throws IOException {
    if (value instanceof Map<?, ?> map) {
      out.writeStartObject();
      for (Map.Entry<?, ?> field : (sorted ? new TreeMap<>(map) : map).entrySet()) {
        out.writeFieldName(String.valueOf(field.getKey()));
        write(field.getValue(), sorted, out);
      }
      out.writeEndObject();
    } else if (value instanceof List<?> items) {
      out.writeStartArray();
      for (Object item : items) {
        write(item, sorted, out);
      }
      out.writeEndArray();
    } else if (value instanceof Raw raw) {
      out.writeRawValue(raw.text());
    } else {
      out.writeObject(value);
    }
  }
}
