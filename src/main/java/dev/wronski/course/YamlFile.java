package dev.wronski.course;

import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/**
 * A YAML file as a tree of nodes that know their lines. No object is constructed from it and every
 * value stays the text that was typed, so {@code 01} is not a number and {@code no} is not false.
 */
final class YamlFile {
  private static final int DEEPEST = 20;
  private static final int MOST_ALIASES = 50;
  private static final int LONGEST_VALUE = 20_000;
  private static final int MOST_CHARACTERS = 1 << 20;
  private static final Pattern CURLY_QUOTED = Pattern.compile("[“„]([^“”„]*+)[”“]");

  private final int[] source;
  private final Node root;
  private final Diagnostics diagnostics;
  private int charactersRead;

  YamlFile(String text, Diagnostics diagnostics) {
    this.source = text.codePoints().toArray();
    this.diagnostics = diagnostics;
    this.root = parse(text, diagnostics);
  }

  /**
   * A single value.
   *
   * @param typed what stands in the file, with its quotes and escapes
   */
  record Value(String text, String typed, ScalarStyle style, int line) {

    /** The line of the file that holds this character of the text, where that can be told. */
    int lineAt(int index) {
      return style == ScalarStyle.LITERAL ? line + TextFile.lineAt(text, index) : line;
    }
  }

  Node root() {
    return root;
  }

  Diagnostics diagnostics() {
    return diagnostics;
  }

  static int line(Node node) {
    return node.getStartMark().getLine() + 1;
  }

  static boolean isBlank(Node node) {
    return node instanceof ScalarNode scalar && text(scalar).isBlank();
  }

  /** The node as a single value; if it is anything else, that is reported. */
  Optional<Value> value(Node node, String what) {
    if (!(node instanceof ScalarNode scalar)) {
      diagnostics.mistake(
          line(node),
          what
              + " must be one piece of text. If it holds ': ' or starts with [, { or '- ', put it"
              + " on indented lines after a |.");
      return Optional.empty();
    }
    int from = node.getStartMark().getIndex();
    String typed = new String(source, from, node.getEndMark().getIndex() - from);
    // An alias repeats its value, so the size of the file does not bound this sum.
    charactersRead += typed.length();
    if (charactersRead > MOST_CHARACTERS) {
      throw diagnostics.fatal(line(node), "Aliases make the sheet larger than the limit of 1 MB.");
    } else if (scalar.getValue().length() > LONGEST_VALUE) {
      diagnostics.mistake(line(node), what + " is longer than " + LONGEST_VALUE + " characters.");
      return Optional.empty();
    } else if (typed.startsWith("!") && !node.getTag().startsWith(Tag.PREFIX)) {
      diagnostics.mistake(line(node), "YAML reads a leading ! as a tag, and sheets have none.");
      return Optional.empty();
    }
    return Optional.of(new Value(text(scalar), typed, scalar.getScalarStyle(), line(node)));
  }

  /** The choice that a value names, in any letter case; if it names none, that is reported. */
  <T> Optional<T> choice(Value value, String what, List<T> choices, Function<T, String> word) {
    Optional<T> chosen =
        choices.stream()
            .filter(choice -> word.apply(choice).equalsIgnoreCase(value.text().strip()))
            .findFirst();
    if (chosen.isEmpty()) {
      diagnostics.mistake(
          value.line(),
          String.format(
              "There is no %s %s. The %ss are: %s.",
              what,
              Diagnostics.quote(value.text()),
              what,
              choices.stream().map(word).collect(Collectors.joining(", "))));
    }
    return chosen;
  }

  /** The text, without the curly quotes that a word processor makes of YAML's straight ones. */
  static String text(ScalarNode scalar) {
    return scalar.isPlain() && CURLY_QUOTED.matcher(scalar.getValue()).matches()
        ? scalar.getValue().substring(1, scalar.getValue().length() - 1)
        : scalar.getValue();
  }

  private static Node parse(String text, Diagnostics diagnostics) {
    LoaderOptions options = new LoaderOptions();
    options.setNestingDepthLimit(DEEPEST);
    options.setMaxAliasesForCollections(MOST_ALIASES);
    StreamReader reader = new StreamReader(new StringReader(text));
    Node root;
    try {
      root = new Composer(new ParserImpl(reader, options), new Resolver(), options).getSingleNode();
    } catch (MarkedYAMLException malformed) {
      throw explain(malformed, text, diagnostics);
    } catch (ReaderException control) {
      throw diagnostics.fatal(
          TextFile.lineAt(text, text.indexOf(control.getCodePoint())),
          String.format(
              "The character U+%04X cannot stand in a sheet. Save the sheet as plain text.",
              control.getCodePoint()));
    } catch (YAMLException | NumberFormatException refused) {
      throw diagnostics.fatal(
          reader.getLine() + 1, "This YAML cannot be read: " + refused.getMessage() + ".");
    }
    if (root == null) {
      throw diagnostics.fatal(1, "The file is empty. A sheet starts with 'format: 1'.");
    }
    return root;
  }

  private static SheetException explain(
      MarkedYAMLException malformed, String text, Diagnostics diagnostics) {
    String problem = String.valueOf(malformed.getProblem());
    // What was never closed is noticed far below the line that opened it.
    boolean unclosed = problem.matches(".*(end of stream|stream end|could not find expected).*");
    Mark mark =
        unclosed && malformed.getContextMark() != null
            ? malformed.getContextMark()
            : malformed.getProblemMark();
    List<String> lines = text.lines().toList();
    int index = Math.min(mark.getLine(), lines.size() - 1);
    return diagnostics.fatal(
        index + 1,
        "This is not valid YAML: "
            + problem
            + ". "
            + advice(problem)
            + "\n  "
            + Diagnostics.quote(lines.get(index).strip()));
  }

  private static String advice(String problem) {
    if (problem.contains("TAB")) {
      return "Indent with spaces, not tabs.";
    } else if (problem.contains("'`'")) {
      return "Remove the ``` lines and backticks that come with text copied from Markdown.";
    } else if (problem.contains("escape")) {
      return "In double quotes a backslash starts an escape: leave the quotes out.";
    } else if (problem.contains("mapping values")) {
      return "Check the indentation; a text that holds ': ' goes on indented lines after a |.";
    } else if (problem.contains("another document")) {
      return "Keep one sheet in each file.";
    }
    return "Check the indentation, the quotes and the space after each key's colon.";
  }
}
