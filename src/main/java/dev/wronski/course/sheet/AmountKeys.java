package dev.wronski.course.sheet;

import dev.wronski.algebra.Expr;
import dev.wronski.course.task.AsWritten;
import dev.wronski.course.task.ChoiceKeys;
import dev.wronski.course.yaml.YamlMapping;
import dev.wronski.course.yaml.YamlNode;
import dev.wronski.course.yaml.YamlValue;
import dev.wronski.notation.Notation;
import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.amount.ChoiceList;
import dev.wronski.notation.amount.QuantitySyntax;
import dev.wronski.problem.GeneralProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Reads the keys that say which amount or choice is expected, into the maps of a task's keys. */
record AmountKeys(
    Optional<GeneralProblem> problem,
    FormulaReader reader,
    Map<String, Expr> formulas,
    Map<String, String> words) {

  void quantity(String name, YamlValue value) {
    read(name, value, syntax -> syntax.formula(value.text()));
  }

  void criterion(String name, YamlValue value) {
    read(name, value, syntax -> syntax.criterion(value.text()).asTree());
  }

  /** A list of texts, or a mapping from each text to its condition. */
  void choices(YamlMapping fields) {
    List<YamlNode> items = fields.list("choices", ChoiceList.MOST);
    boolean hasConditions = items.size() == 1 && items.get(0).mapping("choices").isPresent();
    List<YamlNode> texts = new ArrayList<>(hasConditions ? List.of() : items);
    for (YamlMapping.Entry entry :
        hasConditions
            ? fields.entries("choices", "overdamped: c > 2", ChoiceList.MOST)
            : List.<YamlMapping.Entry>of()) {
      String name = ChoiceKeys.condition(texts.size());
      entry.value().value("The condition of a choice").ifPresent(value -> criterion(name, value));
      texts.add(entry.key());
    }
    if (texts.size() < 2) {
      fields
          .at("choices")
          .mistake(
              "The task 'choice' needs two choices or more. Add a line such as: choices: [stable,"
                  + " unstable]");
    }
    for (int i = 0; i < texts.size(); i++) {
      String name = ChoiceKeys.text(i);
      texts.get(i).value("A choice").ifPresent(value -> words.put(name, value.stripped()));
    }
  }

  private void read(String name, YamlValue value, Function<QuantitySyntax, Expr> reading) {
    QuantitySyntax syntax = new QuantitySyntax(problem, reader.known());
    try {
      if (value.keepsIntact(value.typed())) {
        Expr formula = reading.apply(syntax);
        syntax.notes().forEach(note -> value.warning(Notation.TEXT.print(note)));
        reader.note(formula, syntax.decimals());
        formulas.put(name, formula);
        AsWritten.keep(
            name,
            value.stripped(),
            formula.symbols().stream().filter(reader.letters()::contains).toList(),
            formulas,
            words);
      }
    } catch (UnreadableException malformed) {
      value.mistake(
          "The formula cannot be read. " + malformed.withCaret().replace("The answer", "It"));
    }
  }
}
