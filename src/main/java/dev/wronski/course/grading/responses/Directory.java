package dev.wronski.course.grading.responses;

import dev.wronski.course.table.Student;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the students of a class by any of their identifiers. */
public final class Directory {
  private final Map<String, Set<Student>> exact = new HashMap<>();
  private final Map<String, Set<Student>> loose = new HashMap<>();

  public Directory(Collection<Student> students) {
    for (Student student : students) {
      for (String identifier : student.identifiers()) {
        exact.computeIfAbsent(Student.folded(identifier), key -> new HashSet<>()).add(student);
        loose.computeIfAbsent(loosened(identifier), key -> new HashSet<>()).add(student);
      }
      if (!student.name().isEmpty()) {
        loose.computeIfAbsent(loosened(student.name()), key -> new HashSet<>()).add(student);
      }
    }
  }

  /** Those who have the identifier, in any letter case. */
  Set<Student> having(String identifier) {
    return exact.getOrDefault(Student.folded(identifier), Set.of());
  }

  /** Those who have it once leading zeros are ignored, or whose name it is. */
  Set<Student> resembling(String identifier) {
    return loose.getOrDefault(loosened(identifier), Set.of());
  }

  /** The one student who has it, or else the one who resembles it. */
  public Optional<Student> only(String identifier) {
    Set<Student> found = having(identifier).isEmpty() ? resembling(identifier) : having(identifier);
    return found.size() == 1 ? found.stream().findFirst() : Optional.empty();
  }

  /** A number as a spreadsheet would keep it, or the words of a name in a fixed order. */
  private static String loosened(String identifier) {
    String folded = Student.folded(identifier);
    return folded.matches("\\d+(?:[.,]0)?")
        ? folded.replaceAll("^0+(?=\\d)|[.,]0$", "")
        : Pattern.compile("[\\s,]+")
            .splitAsStream(folded)
            .sorted()
            .collect(Collectors.joining(" "));
  }
}
