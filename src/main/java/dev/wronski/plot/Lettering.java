package dev.wronski.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Typesets a label of a picture as SVG text: letters in italics, exponents raised, indices lowered,
 * and true minus signs and primes. In "y1 = e^(-2t) sin(t), computed", the words stay upright.
 */
final class Lettering {
  private static final Pattern PIECE =
      Pattern.compile(
          """
          (?x) (?<shift>[\\^_]) (?: \\( (?<round>(?:[^()]|\\([^()]*+\\))++) \\) | \\{ (?<curly>[^{}]++) \\}
                                | (?<bare>\\d++(?:\\.\\d++)?|\\p{L}|∞) )
          | (?<word>(?!d\\p{L}\\b(?:/|(?<=/..)))(?:[A-Za-z]{2,}+(?:'s|-[A-Za-z]{2,}+)*+\\d*+|a(?=\\ [a-z]{3,}+(?![(^]))))
          | (?<letter>[A-Za-zα-ω]) (?<index>\\d*+)
          | .
          """);

  /** A number as an axis writes it if it is very large or small. */
  private static final Pattern SCIENTIFIC =
      Pattern.compile("(?<![\\d.])(?:1|([\\d.]++))e([-−]?\\d++)");

  /** The size of an exponent or an index, and how far each is moved, in ems. */
  private static final double SMALL = 0.75;

  private static final double RAISED = 0.4;
  private static final double LOWERED = -0.22;

  private final String label;
  private final List<Run> runs = new ArrayList<>();

  /** Characters in one style, with their height above the baseline in ems. */
  private record Run(String text, boolean italic, double rise) {
    double size() {
      return rise == 0 ? 1 : SMALL;
    }
  }

  Lettering(String label) {
    this.label = label;
    read(
        SCIENTIFIC
            .matcher(label.replace("sqrt(", "√("))
            .replaceAll(number -> (number.group(1) == null ? "" : "$1×") + "10^($2)"),
        0);
  }

  /** An exponent within an exponent is raised further, but is no smaller. */
  private void read(String text, double rise) {
    for (Matcher piece = PIECE.matcher(text); piece.find(); ) {
      if (piece.group("shift") != null) {
        String script =
            Stream.of("round", "curly", "bare")
                .map(piece::group)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
        read(script, rise + (piece.group("shift").equals("^") ? RAISED : LOWERED));
      } else if (piece.group("letter") != null) {
        add(piece.group("letter"), !piece.group("letter").equals("π"), rise);
        add(piece.group("index"), false, rise + LOWERED);
      } else if (piece.group("word") != null) {
        add(piece.group(), false, rise);
      } else {
        add(piece.group().replace('-', '−').replace('\'', '′').replace('*', '·'), false, rise);
      }
    }
  }

  private void add(String text, boolean italic, double rise) {
    int last = runs.size() - 1;
    if (last >= 0 && runs.get(last).italic() == italic && runs.get(last).rise() == rise) {
      runs.set(last, new Run(runs.get(last).text() + text, italic, rise));
    } else if (!text.isEmpty()) {
      runs.add(new Run(text, italic, rise));
    }
  }

  /** How many characters of the full size would be as wide. */
  double length() {
    return runs.stream().mapToDouble(run -> run.size() * run.text().length()).sum();
  }

  /**
   * The content of a text element. Its title is the plain label, for searching and reading aloud.
   */
  String svg() {
    String plain = Drawing.escaped(label);
    String typeset = spans();
    return typeset.equals(plain) ? plain : "<title>" + plain + "</title>" + typeset;
  }

  /** A shift is in ems of its own run, and lasts until the next. */
  private String spans() {
    StringBuilder svg = new StringBuilder();
    double rise = 0;
    for (Run run : runs) {
      String style =
          (run.italic() ? " font-style=\"italic\"" : "")
              + (run.rise() == 0 ? "" : Drawing.format(" font-size=\"%.0f%%\"", 100 * SMALL))
              + (run.rise() == rise
                  ? ""
                  : Drawing.format(" dy=\"%.3fem\"", (rise - run.rise()) / run.size()));
      String text = Drawing.escaped(run.text());
      svg.append(style.isEmpty() ? text : "<tspan" + style + ">" + text + "</tspan>");
      rise = run.rise();
    }
    return svg.toString();
  }
}
