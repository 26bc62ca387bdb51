package dev.wronski.course.page;

import dev.wronski.api.Internal;
import dev.wronski.course.page.Prose.Block;
import dev.wronski.course.page.Prose.Formula;
import dev.wronski.course.page.Prose.Paragraph;
import dev.wronski.course.page.Prose.Words;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Writes an AsciiDoc document. Whatever words and formulas it is given, they never become markup.
 */
@Internal
public final class AsciiDoc {
  /** Each character but those that mean nothing to AsciiDoc where they stand. */
  private static final Pattern MEANINGFUL =
      Pattern.compile(
          """
          (?x) [\\p{Punct}&&[^,?!)"=%.:;'/(-]]
          | (?<=\\.)\\. | (?<=-)- | -(?=-) | =(?=\\ ?$) | \\((?=\\(|(?:C|R|TM)\\))
          | (?<![\\p{L}\\p{N}])[:;/] | [:;](?=\\S) | (?<=\\p{Alnum})'(?=\\p{L})
          """);

  private static final Pattern ORDINARY_START = Pattern.compile("\\p{L}\\p{Ll}*+[ ,]|stem:\\[");

  private final StringBuilder source = new StringBuilder();
  private final Map<String, String> texts = new HashMap<>();
  private final Map<String, String> figures = new LinkedHashMap<>();
  private final Map<String, ImageFile> images = new LinkedHashMap<>();
  private final String title;
  private String student = "";

  public AsciiDoc(Prose title) {
    this(title, title.plainText());
  }

  /** With a name of its own for a browser's tab and a page's header. */
  public AsciiDoc(Prose title, String name) {
    this.title = name;
    source.append("= ").append(inline(title.spans())).append("\n:stem: latexmath\n:sectids!:\n");
  }

  /** The words with character references for whatever could be read as markup. */
  public static String escape(String words) {
    return MEANINGFUL
        .matcher(words.replaceAll("[\\s\\p{Cc}\\p{Z}]+", " "))
        .replaceAll(match -> "&#" + (int) match.group().charAt(0) + ";");
  }

  public String title() {
    return title;
  }

  public String source() {
    return source.toString();
  }

  /** The text that stands in for a formula of this document. */
  public String textOf(String latex) {
    return texts.getOrDefault(latex, latex);
  }

  /** The SVG of each figure by the name of its file, in the order of the text. */
  public Map<String, String> figures() {
    return Collections.unmodifiableMap(figures);
  }

  /** The author's images by the names of their files. */
  public Map<String, ImageFile> images() {
    return Collections.unmodifiableMap(images);
  }

  /** Whom the document is for; empty if it is for all. */
  String student() {
    return student;
  }

  /** Says whom the document is for: here, or in print at the head of every page. */
  public void addressTo(String student) {
    this.student = student.replaceAll("[\\s\\p{Cc}\\p{Z}]+", " ");
    add("student", Prose.of(student));
  }

  /** Adds a plot. The name of its file, and the words that stand for it, hold no markup. */
  public void figure(String file, String words, String svg) {
    figures.put(file, svg);
    source.append("\n[.figure]\nimage::").append(file).append('[').append(words).append("]\n");
  }

  /** Starts a section, with an aside such as its points if that is not empty. */
  public void section(String role, String heading, String aside) {
    source.append("\n[.").append(role).append("]\n== ").append(escape(heading));
    source.append(aside.isEmpty() ? "" : " [.aside]#(" + escape(aside) + ")#").append('\n');
  }

  public void add(Prose prose) {
    prose.blocks().forEach(block -> source.append('\n').append(block(block)));
  }

  /** Adds prose whose paragraphs the style sheet knows by their role. */
  public void add(String role, Prose prose) {
    for (Block block : prose.blocks()) {
      source.append(block instanceof Paragraph ? "\n[." + role + "]\n" : "\n").append(block(block));
    }
  }

  /** Adds a block that the style sheet knows by its role. */
  public void group(String role, List<Prose> parts) {
    group(role, () -> parts.forEach(this::add));
  }

  /** Likewise, of whatever the action adds. Groups do not nest. */
  public void group(String role, Runnable content) {
    source.append("\n[.").append(role).append("]\n--");
    content.run();
    source.append("--\n");
  }

  /** Adds a numbered list. */
  public void numbered(String role, List<Prose> items) {
    if (!items.isEmpty()) {
      source.append("\n[.").append(role).append("]\n").append(items(".", items));
    }
  }

  private String items(String marker, List<Prose> items) {
    StringBuilder list = new StringBuilder();
    for (Prose item : items) {
      boolean opensWithWords = !item.isEmpty() && item.blocks().get(0) instanceof Paragraph;
      list.append(marker).append(opensWithWords ? " " : " {empty}\n+\n");
      list.append(item.blocks().stream().map(this::attached).collect(Collectors.joining("+\n")));
    }
    return list.toString();
  }

  /** A list within an item is fenced, so that what follows it belongs to the outer item again. */
  private String attached(Block block) {
    return block instanceof Prose.Listing ? "--\n" + block(block) + "--\n" : block(block);
  }

  private String listing(Prose.Listing list) {
    return list.first().isPresent()
        ? "[.listing,start=" + list.first().getAsInt() + "]\n" + items(".", list.items())
        : "[.listing]\n" + items("*", list.items());
  }

  private String illustration(Prose.Illustration image) {
    images.put(image.file().name(), image.file());
    return "[.illustration]\nimage::%s[\"%s\",%s]\n"
        .formatted(
            image.file().name(), escape(image.description()).replace("\"", "&#34;"), image.width());
  }

  private String block(Block block) {
    if (block instanceof Formula formula) {
      // Its own delimiters keep the line from being read as a directive or as the block's end.
      return "[stem]\n++++\n\\[" + latex(formula) + "\\]\n++++\n";
    } else if (block instanceof Prose.Listing list) {
      return listing(list);
    } else if (block instanceof Prose.Illustration image) {
      return illustration(image);
    }
    String line = inline(((Paragraph) block).spans());
    return (ORDINARY_START.matcher(line).lookingAt() ? "" : "{empty}") + line + "\n";
  }

  private String inline(List<Prose.Span> spans) {
    StringBuilder line = new StringBuilder();
    StringBuilder words = new StringBuilder();
    for (Prose.Span span : spans) {
      if (span instanceof Formula formula) {
        line.append(escape(words.toString()));
        words.setLength(0);
        line.append("stem:[").append(latex(formula).replace("]", "\\]")).append(']');
      } else if (span instanceof Prose.Emphasis emphasis) {
        line.append(escape(words.toString()));
        words.setLength(0);
        String mark = emphasis.strong() ? "**" : "__";
        line.append(mark).append(inline(emphasis.spans())).append(mark);
      } else {
        words.append(((Words) span).text());
      }
    }
    return line.append(escape(words.toString())).toString().strip();
  }

  /**
   * AsciiDoc finds passthroughs and list markers even inside a formula. Spaces, which mean nothing
   * to LaTeX, break them up, and keep a backslash from running into a bracket.
   */
  private String latex(Formula formula) {
    String latex =
        formula
            .latex()
            .replaceAll("\\+(?=\\S)|pass(?=:)|:(?=:)|;(?=;)|\\\\\\\\(?=[()\\]])", "$0 ")
            .replaceFirst("([+\\\\]) ?$", "$1 {}");
    texts.putIfAbsent(latex, formula.text());
    return latex;
  }
}
