package dev.wronski.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads a request line and writes a reply line. */
final class Json {
  private static final JsonFactory FACTORY = new JsonFactory();

  private Json() {}

  /** JSON that is passed through as it came: a number, a boolean, a list or an object. */
  record Raw(String text) {}

  /**
   * Puts the fields of one JSON object into the map as they are read, so that an early id survives
   * a late fault.
   */
  static void readObject(String line, Map<String, Object> fields) {
    try (JsonParser parser = FACTORY.createParser(line)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw new BadRequestException(
            "Each line must be one JSON object, such as {\"id\": 1, \"problem\": \"y' = y\"}.");
      }
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String name = parser.currentName();
        JsonToken token = parser.nextToken();
        if (token == JsonToken.VALUE_STRING) {
          fields.put(name, parser.getText());
        } else if (token != JsonToken.VALUE_NULL) {
          StringWriter text = new StringWriter();
          try (JsonGenerator copy = FACTORY.createGenerator(text)) {
            copy.copyCurrentStructure(parser);
          }
          fields.put(name, new Raw(token.isNumeric() ? parser.getText() : text.toString()));
        }
      }
      if (parser.nextToken() != null) {
        throw new BadRequestException(
            "The line goes on after its JSON object. Put one request on each line.");
      }
    } catch (JsonProcessingException malformed) {
      throw new BadRequestException(
          "The line is not valid JSON: "
              + malformed.getOriginalMessage().lines().findFirst().orElse(""));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  /** Sentences as a JSON list, in the plain notation. */
  static List<String> sentences(List<Sentence> sentences) {
    return sentences.stream().map(Notation.PLAIN::print).toList();
  }

  /** The steps of a derivation as a JSON list. */
  static List<Map<String, Object>> steps(List<Step> steps) {
    return steps.stream().map(Json::step).toList();
  }

  private static Map<String, Object> step(Step step) {
    return new TreeMap<>(
        Map.of(
            "explanation",
            Notation.PLAIN.print(step.explanation()),
            "formulas",
            step.formulas().stream().map(Notation.PLAIN::print).toList()));
  }

  /** The reply as one line. */
  static String line(@Nullable Object id, long startNanos, Reply reply) {
    Map<String, @Nullable Object> result = reply.fields();
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("id", id);
    fields.put("status", reply.status().word());
    fields.put(
        "millis",
        new Raw(BigDecimal.valueOf((System.nanoTime() - startNanos) / 1000, 3).toPlainString()));
    fields.putAll(result);
    StringWriter text = new StringWriter();
    try (JsonGenerator out = FACTORY.createGenerator(text)) {
      out.setHighestNonEscapedChar(127);
      write(fields, out);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  private static void write(@Nullable Object value, JsonGenerator out) throws IOException {
    if (value instanceof Map<?, ?> map) {
      out.writeStartObject();
      for (Map.Entry<?, ?> field : map.entrySet()) {
        out.writeFieldName(String.valueOf(field.getKey()));
        write(field.getValue(), out);
      }
      out.writeEndObject();
    } else if (value instanceof List<?> items) {
      out.writeStartArray();
      for (Object item : items) {
        write(item, out);
      }
      out.writeEndArray();
    } else if (value instanceof Raw raw) {
      out.writeRawValue(raw.text());
    } else {
      out.writeObject(value);
    }
  }
}
