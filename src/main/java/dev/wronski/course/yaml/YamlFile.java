package dev.wronski.course.yaml;

import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/**
 * A YAML file as a tree of nodes that know their lines. No object is constructed from it and every
 * value stays the text that was typed, so {@code 01} is not a number and {@code no} is not false.
 */
public final class YamlFile {
  private static final int DEEPEST = 20;
  private static final int MOST_MALFORMED_LINES = 20;
  private static final int MOST_ALIASES = 50;

  private static final int MOST_CHARACTERS = 1 << 20;

  /**
   * Between { and }, SnakeYAML ends a plain text at a question mark, which YAML 1.2 allows there.
   * So it is given this noncharacter in place of each one that follows a word.
   */
  static final String QUESTION_MARK = "\uFDD0";

  private final int[] source;

  private final Diagnostics diagnostics;
  private int charactersRead;

  private YamlFile(String text, Diagnostics diagnostics) {
    this.source = text.codePoints().toArray();
    this.diagnostics = diagnostics;
  }

  /** The root of the tree. */
  public static YamlNode read(Path file, Optional<Charset> encoding, Diagnostics diagnostics) {
    return of(TextFile.read(file, encoding, diagnostics), diagnostics);
  }

  /** Likewise, of a text that is in no file. JSON is YAML too. */
  public static YamlNode of(String text, Diagnostics diagnostics) {
    return new YamlNode(new YamlFile(text, diagnostics), parse(text, diagnostics));
  }

  Diagnostics diagnostics() {
    return diagnostics;
  }

  /** What stands in the file for a node, with its quotes and escapes. */
  String typed(YamlNode part) {
    int from = part.node().getStartMark().getIndex();
    String typed = new String(source, from, part.node().getEndMark().getIndex() - from);
    // An alias repeats its value, so the size of the file does not bound this sum.
    charactersRead += typed.length();
    if (charactersRead > MOST_CHARACTERS) {
      throw part.fatal("Aliases make the sheet larger than the limit of 1 MB.");
    }
    return typed;
  }

  /** Whether a value is followed by what looks like more of it, as in "Tank #1 holds". */
  boolean isCutByHash(YamlNode part) {
    int end = part.node().getEndMark().getIndex();
    return new String(source, end, Math.min(3, source.length - end)).matches(" #\\d");
  }

  private static Node parse(String text, Diagnostics diagnostics) {
    LoaderOptions options = new LoaderOptions();
    options.setNestingDepthLimit(DEEPEST);
    options.setMaxAliasesForCollections(MOST_ALIASES);
    StreamReader reader =
        new StreamReader(new StringReader(text.replaceAll("(?<=[^\\s{\\[,])\\?", QUESTION_MARK)));
    Node root;
    try {
      root = new Composer(new ParserImpl(reader, options), new Resolver(), options).getSingleNode();
    } catch (MarkedYAMLException malformed) {
      int known = diagnostics.count();
      Optional<String> mended = new Malformation(malformed, text).report(diagnostics);
      // A mend that brings no new message has not helped, and would be tried for ever.
      if (mended.isPresent()
          && diagnostics.count() > known
          && diagnostics.count() < MOST_MALFORMED_LINES) {
        parse(mended.get(), diagnostics);
      }
      throw diagnostics.exception();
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
}
