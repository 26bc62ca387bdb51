package dev.wronski.cli;

import dev.wronski.course.Diagnostic;
import dev.wronski.course.SheetException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The mistakes and warnings of a command that reads sheets. */
record Diagnosed(List<Diagnostic> mistakes, List<Diagnostic> warnings) {
  static Status status(SheetException wrong) {
    return wrong.isWellFormed() ? Status.UNSOLVED : Status.INVALID;
  }

  /** Such as "2 mistakes". */
  String count() {
    return mistakes.size() == 1 ? "1 mistake" : mistakes.size() + " mistakes";
  }

  void addTo(Map<String, @Nullable Object> fields) {
    fields.put("mistakes", mistakes.stream().map(Diagnosed::object).toList());
    fields.put("warnings", warnings.stream().map(Diagnosed::object).toList());
  }

  void print(Page page) {
    for (Diagnostic warning : warnings) {
      page.error(
          new Diagnostic(warning.file(), warning.line(), "warning: " + warning.message())
              .toString());
    }
    mistakes.forEach(mistake -> page.error(mistake.toString()));
  }

  private static Map<String, Object> object(Diagnostic diagnostic) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("file", diagnostic.file());
    fields.put("line", diagnostic.line());
    fields.put("message", diagnostic.message());
    return fields;
  }
}
