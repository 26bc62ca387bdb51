/**
 * Files as people save them: their encodings, tables in CSV or xlsx, and rosters.
 *
 * <p>Sheets and tables alike are read by {@code InputFile} and decoded by {@code Decoded}. They
 * differ in what follows: a doubtful character stops the reading of a sheet, but in a table it only
 * marks its cell.
 */
@NullMarked
package dev.wronski.course.table;

import org.jspecify.annotations.NullMarked;
