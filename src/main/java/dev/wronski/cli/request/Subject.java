package dev.wronski.cli.request;

import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ReadProblem;
import dev.wronski.notation.ReadSystem;
import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.formula.TypedFormula;
import dev.wronski.problem.Sentence;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The problem or the function of a request, as it was read.
 *
 * @param label what stands before it on a page
 * @param notes what the reader had to decide
 */
public record Subject(
    String label, Function<Notation, String> printer, Symbol variable, List<Sentence> notes) {
  public static Subject of(ReadProblem read) {
    return of(read.system());
  }

  public static Subject of(ReadSystem read) {
    return new Subject("Problem:", read::readAs, read.problem().variable(), read.notes());
  }

  public static Subject of(TypedFunction read) {
    return new Subject(
        "Function of " + read.variable() + ":",
        notation -> notation.print(read.typed()),
        read.variable(),
        read.notes());
  }

  /** With the notes on an option's value: a formula, perhaps after "y =", or the two ends A:B. */
  Subject with(Option<?> option, String value) {
    List<Sentence> all = new ArrayList<>(notes);
    for (String text : value.substring(value.lastIndexOf('=') + 1).split(":", -1)) {
      try {
        TypedFormula read = TypedFormula.read(text, variable, List.of());
        if (!read.notes().isEmpty()) {
          all.add(
              Sentence.of(
                  "{} In {} it is read as {}.",
                  Sentence.join(read.notes()),
                  option.name(),
                  read.values()));
        }
      } catch (UnreadableException noFormula) {
        // It is a word such as "infinity", or else the command has refused it.
      }
    }
    return new Subject(label, printer, variable, all);
  }
}
