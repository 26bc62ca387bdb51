package dev.wronski.course.grading;
import java.util.List;
import java.util.Set;
import dev.wronski.course.table.Student;

/**
 * All that one student has handed in; nothing, if the student is missing.
 *
 * @param aliases every identifier that the roster or the responses have for the student
 */
record Submission(Student student, Set<String> aliases, List<Attempt> attempts) {}
