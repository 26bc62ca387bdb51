package dev.wronski.course;

import dev.wronski.course.table.Student;
import java.util.List;

/** Whom handouts are made for. */
public sealed interface Audience {
  /** One handout for all, with the variants of the empty id. */
  record Everyone() implements Audience {}

  /** One student's handout. */
  record One(Student student) implements Audience {}

  /** A handout for each student, with questions and solutions in folders of their own. */
  record Each(List<Student> students) implements Audience {
    public Each {
      students = List.copyOf(students);
    }
  }
}
