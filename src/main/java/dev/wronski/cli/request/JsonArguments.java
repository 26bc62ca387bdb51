package dev.wronski.cli.request;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.wronski.json.Json;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The fields of one line of a batch. Null counts as absent, and unknown fields are ignored. */
public final class JsonArguments extends Arguments {
  private static final JsonFactory FACTORY = new JsonFactory();

  private final Map<String, Object> fields = new HashMap<>();

  /** The request's id. It is known even if a later part of the line could not be read. */
  public Optional<Object> id() {
    return Optional.ofNullable(fields.get("id"));
  }

  /** Takes in the fields of the one JSON object on a line. */
  public void read(String line) {
    try {
      readObject(line);
    } catch (BadRequestException malformed) {
      throw line.length() > RequestLines.LONGEST
          ? new BadRequestException(
              "The line has more than " + RequestLines.LONGEST + " characters, which is the limit.")
          : malformed;
    }
  }

  private void readObject(String line) {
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
          fields.put(name, new Json.Raw(token.isNumeric() ? parser.getText() : text.toString()));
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

  @Override
  Optional<?> given(Option<?> option) {
    Object value = fields.get(option.field());
    if (value == null) {
      return Optional.empty();
    }
    String raw = value instanceof Json.Raw json ? json.text() : "";
    return switch (option.kind()) {
      case FLAG -> Optional.of(raw.equals("true"));
      case TEXT -> Optional.of(text(option, value));
      case OBJECT -> Optional.of(raw.startsWith("{") ? text(option, raw) : text(option, value));
      case FORMULA ->
          Optional.of(
              raw.matches("-?[0-9][-+.0-9eE]*")
                  ? raw.replaceFirst("[eE]\\+?(.*)", "*10^($1)")
                  : text(option, value));
      case COUNT -> {
        if (!raw.matches(SMALL_WHOLE_NUMBER)) {
          throw wrong(option, "must be a small whole number, without quotes.");
        }
        yield Optional.of(Integer.valueOf(raw));
      }
      case CHOICE ->
          Optional.of(
              option
                  .chosen(text(option, value))
                  .orElseThrow(
                      () -> wrong(option, "must be one of " + option.choiceWords() + ".")));
      case TEXTS -> Optional.of(raw.isEmpty() ? List.of(text(option, value)) : texts(option, raw));
      case NUMBER, PATH, PAIRS -> Optional.empty();
    };
  }

  private static String text(Option<?> option, Object value) {
    if (!(value instanceof String text)) {
      throw lacking(option);
    } else if (text.indexOf('\uFFFD') >= 0) {
      throw wrong(option, "is not valid UTF-8. Save the requests as UTF-8.");
    }
    return text;
  }

  private static List<String> texts(Option<?> option, String json) {
    List<String> texts = new ArrayList<>();
    try (JsonParser parser = FACTORY.createParser(json)) {
      boolean isList = parser.nextToken() == JsonToken.START_ARRAY;
      while (isList && parser.nextToken() == JsonToken.VALUE_STRING) {
        texts.add(text(option, parser.getText()));
      }
      if (parser.currentToken() != JsonToken.END_ARRAY) {
        throw wrong(option, "must be a string, or a list of strings.");
      }
      return texts;
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private static BadRequestException wrong(Option<?> option, String complaint) {
    return new BadRequestException("The field \"" + option.field() + "\" " + complaint);
  }
}
