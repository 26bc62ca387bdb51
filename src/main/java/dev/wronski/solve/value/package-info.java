/**
 * Values of solutions and Sturm-Liouville eigenvalues, to any number of digits. A solution is
 * continued along the real axis by Taylor series in ball arithmetic, and the precision is raised
 * until the enclosure fixes every digit.
 */
@NullMarked
package dev.wronski.solve.value;

import org.jspecify.annotations.NullMarked;
