package dev.wronski.course;

import dev.wronski.course.page.AsciiDoc;
import dev.wronski.course.page.Prose;
import dev.wronski.course.table.Student;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One person's copy of a sheet: a student's, or the one that everyone gets. */
record Copy(Sheet sheet, Optional<Student> student) {
  static List<Copy> of(Sheet sheet, Audience audience) {
    if (audience instanceof Audience.Each each) {
      return each.students().stream().map(one -> new Copy(sheet, Optional.of(one))).toList();
    }
    return List.of(
        new Copy(
            sheet,
            audience instanceof Audience.One one ? Optional.of(one.student()) : Optional.empty()));
  }

  Variant variant(int exercise) {
    return sheet.exercises().get(exercise).variantFor(student.map(Student::id).orElse(""));
  }

  List<Variant> variants() {
    return IntStream.range(0, sheet.exercises().size()).mapToObj(this::variant).toList();
  }

  /** The name of its "questions" or "solutions", without an extension. */
  String fileName(String kind) {
    return sheet.name() + student.map(one -> "-" + one.fileName()).orElse("") + "-" + kind;
  }

  /** The start of its "questions" or "solutions". */
  AsciiDoc heading(String kind, String subtitle) {
    AsciiDoc page = new AsciiDoc(sheet.title(), sheet.title().plainText() + ": " + kind);
    page.group(
        "subtitle",
        () -> {
          page.add(Prose.of(subtitle));
          student.ifPresent(one -> page.addressTo(label(one)));
        });
    return page;
  }

  private static String label(Student student) {
    return student.name().isEmpty() || student.name().equals(student.id())
        ? student.id()
        : student.id() + " · " + student.name();
  }
}
