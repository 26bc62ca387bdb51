/** Files as people save them: their encodings, tables in CSV or xlsx, and rosters. */
@NullMarked
package dev.wronski.course.table;

import org.jspecify.annotations.NullMarked;
