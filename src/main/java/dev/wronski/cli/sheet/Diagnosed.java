package dev.wronski.cli.sheet;

import dev.wronski.cli.reply.JsonObject;
import dev.wronski.cli.reply.Page;
import dev.wronski.cli.reply.Status;
import dev.wronski.course.Diagnostic;
import dev.wronski.course.SheetException;
import java.util.List;

/** The mistakes and warnings of a command that reads sheets. */
record Diagnosed(List<Diagnostic> mistakes, List<Diagnostic> warnings) {
  static Status status(SheetException wrong) {
    return wrong.isWellFormed() ? Status.UNSOLVED : Status.INVALID;
  }

  /** Such as "2 mistakes". */
  String count() {
    return mistakes.size() == 1 ? "1 mistake" : mistakes.size() + " mistakes";
  }

  void write(JsonObject json) {
    json.put("mistakes", mistakes.stream().map(Diagnosed::object).toList());
    json.put("warnings", warnings.stream().map(Diagnosed::object).toList());
  }

  void print(Page page) {
    for (Diagnostic warning : warnings) {
      page.error(
          new Diagnostic(warning.file(), warning.line(), "warning: " + warning.message())
              .toString());
    }
    mistakes.forEach(mistake -> page.error(mistake.toString()));
  }

  private static JsonObject object(Diagnostic diagnostic) {
    return new JsonObject()
        .put("file", diagnostic.file())
        .put("line", diagnostic.line())
        .put("message", diagnostic.message());
  }
}
