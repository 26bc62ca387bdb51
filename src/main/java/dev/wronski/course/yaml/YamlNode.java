package dev.wronski.course.yaml;

import dev.wronski.course.SheetException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** A part of a file that is not yet known to be a value, a list or a mapping. */
public record YamlNode(YamlFile file, Node node) {
  private static final int LONGEST_VALUE = 20_000;
  private static final Pattern CURLY_QUOTED = Pattern.compile("[“„]([^“”„]*+)[”“]");

  public int line() {
    return node.getStartMark().getLine() + 1;
  }

  /** Reports a mistake, as {@link YamlValue#mistake} does. */
  public <T> Optional<T> mistake(String message) {
    file.diagnostics().mistake(line(), message);
    return Optional.empty();
  }

  /** What to throw for a mistake after which nothing more can be read. */
  public SheetException fatal(String message) {
    return file.diagnostics().fatal(line(), message);
  }

  /** The node as a single value; if it is anything else, that is reported. */
  public Optional<YamlValue> value(String what) {
    if (!(node instanceof ScalarNode scalar)) {
      return mistake(
          what
              + " must be one piece of text. If it holds ': ' or starts with [, { or '- ', put it"
              + " on indented lines after a |.");
    }
    String typed = file.typed(this);
    if (scalar.getValue().length() > LONGEST_VALUE) {
      return mistake(what + " is longer than " + LONGEST_VALUE + " characters.");
    } else if (typed.startsWith("!") && !node.getTag().startsWith(Tag.PREFIX)) {
      return mistake("YAML reads a leading ! as a tag, and sheets have none.");
    }
    if (scalar.isPlain() && file.isCutByHash(this)) {
      file.diagnostics()
          .warning(
              line(),
              "YAML takes ' #' for the start of a comment, so the rest of the line is lost. Put the"
                  + " text on indented lines after a |.");
    }
    return text()
        .map(
            text ->
                new YamlValue(text, typed, scalar.getScalarStyle(), line(), file.diagnostics()));
  }

  /** The items of a list; anything else is a list of one. */
  public List<YamlNode> items() {
    return node instanceof SequenceNode list
        ? list.getValue().stream().map(item -> new YamlNode(file, item)).toList()
        : List.of(this);
  }

  /** The node as a mapping, if it is one. The owner is what messages call it, such as "sheet". */
  public Optional<YamlMapping> mapping(String owner) {
    return node instanceof MappingNode mapping
        ? Optional.of(
            new YamlMapping(this, owner, mapping.getValue().stream().map(this::entry).toList()))
        : Optional.empty();
  }

  private YamlMapping.Entry entry(NodeTuple pair) {
    return new YamlMapping.Entry(
        new YamlNode(file, pair.getKeyNode()), new YamlNode(file, pair.getValueNode()));
  }

  boolean isInBraces() {
    return node instanceof MappingNode mapping
        && mapping.getFlowStyle() == DumperOptions.FlowStyle.FLOW;
  }

  public boolean isFilled() {
    return text().filter(String::isBlank).isEmpty();
  }

  /** A value's text, without the curly quotes that a word processor makes of straight ones. */
  Optional<String> text() {
    if (!(node instanceof ScalarNode scalar)) {
      return Optional.empty();
    }
    String text = scalar.getValue().replace(YamlFile.QUESTION_MARK, "?");
    Matcher quoted = CURLY_QUOTED.matcher(text);
    return Optional.of(scalar.isPlain() && quoted.matches() ? quoted.group(1) : text);
  }
}
