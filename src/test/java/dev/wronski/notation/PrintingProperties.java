package dev.wronski.notation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Expr;
import dev.wronski.fixtures.Formulas;
import dev.wronski.fixtures.Generators;
import java.util.List;
import java.util.function.Supplier;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

@Label("Reading and printing")
class PrintingProperties {
  @Provide
  Arbitrary<Expr> trees() {
    return Generators.trees(3);
  }

  @Provide
  Arbitrary<String> scraps() {
    return Arbitraries.of(
            "x",
            "y",
            "'",
            "=",
            "(",
            ")",
            "[",
            "]",
            "{",
            "}",
            "^",
            "_",
            "/",
            "*",
            "+",
            "-",
            "|",
            ",",
            ".",
            " ",
            "0",
            "2",
            "e",
            "sin",
            "ln",
            "sqrt",
            "\\frac",
            "\\",
            "d",
            "dx",
            "dy",
            "d/dx",
            "±",
            "²",
            "₁",
            "√",
            "J_",
            "besselj",
            "hyper",
            "polyroot",
            "diff",
            "!",
            "$",
            "C",
            "D",
            "\n",
            "θ",
            "y' = ",
            "y(0)",
            "∫",
            "∑",
            "∞",
            "<",
            ";",
            " for ",
            " otherwise",
            "u(x - 1)",
            "f(x)",
            "ds",
            "n",
            "sum(",
            "integrate(",
            "piecewise(",
            " mod ",
            "period ")
        .list()
        .ofMaxSize(12)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "11", tries = 1000)
  @Label("Printing then reading is the identity, in plain notation, text and LaTeX")
  void printThenReadIsTheIdentity(@ForAll("trees") Expr tree) {
    for (Notation notation : List.of(Notation.PLAIN, Notation.TEXT, Notation.LATEX)) {
      String printed = notation.print(tree.canonical());
      assertThat(Formulas.read(printed)).as(printed).isEqualTo(tree.canonical());
    }
  }

  @Property(seed = "12", tries = 500)
  @Label("What is printed never leaves the reader in doubt")
  void printedTextIsUnambiguous(@ForAll("trees") Expr tree) {
    String printed = Notation.TEXT.print(tree.canonical());
    assertThat(new AnswerReader(ProblemReader.read("dy/dx = 0"), printed).notes())
        .as(printed)
        .isEmpty();
  }

  @Property(seed = "13", tries = 4000)
  @Label("Any text is either read or refused with a caret")
  void anyTextIsReadOrRefused(@ForAll("scraps") String text) {
    List<Supplier<String>> readers =
        List.of(
            () -> ProblemReader.read(text).readAs(Notation.TEXT),
            () -> ProblemReader.read("y' = " + text).readAs(Notation.LATEX),
            () -> {
              AnswerReader reader = new AnswerReader(ProblemReader.read("y' = y"), text);
              return reader.usual().readAs(Notation.TEXT) + reader.others().size() + reader.notes();
            });
    for (Supplier<String> reader : readers) {
      try {
        assertThat(reader.get()).contains("=");
      } catch (UnreadableException refused) {
        assertThat(refused.withCaret()).endsWith("^");
      }
    }
  }
}
