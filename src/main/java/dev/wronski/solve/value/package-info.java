/**
 * Values of solutions and Sturm-Liouville eigenvalues, to any number of digits. A solution is
 * continued along the real axis by Taylor series in ball arithmetic, and the precision is raised
 * until the enclosure fixes every digit.
 *
 * <p>Linear equations are continued by the package {@code continuation}, with proved bounds.
 * Nonlinear ones and systems take {@code TaylorSteps}, whose growth of errors is measured. Both go
 * from junction to junction along the {@code Stretches} of the equation. {@code Eigenvalues} has a
 * root finder of its own, because it brackets by counting zeros and not by a change of sign, and
 * raises the precision of each shot as the bracket closes.
 */
@NullMarked
package dev.wronski.solve.value;

import org.jspecify.annotations.NullMarked;
