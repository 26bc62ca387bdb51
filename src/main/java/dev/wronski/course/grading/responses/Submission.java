package dev.wronski.course.grading.responses;

import dev.wronski.course.table.Student;
import java.util.List;
import java.util.Set;

/**
 * All that one student has handed in; nothing, if the student is missing.
 *
 * @param aliases every identifier that the roster or the responses have for the student
 */
public record Submission(Student student, Set<String> aliases, List<Attempt> attempts) {}
