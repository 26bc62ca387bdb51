/**
 * What an exercise can ask for. Each {@link dev.wronski.course.task.Task} words its question, finds
 * its verified solution and marks a typed answer.
 */
@NullMarked
package dev.wronski.course.task;

import org.jspecify.annotations.NullMarked;
