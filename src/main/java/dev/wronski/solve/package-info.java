/**
 * What a method for closed forms works with. A {@link dev.wronski.solve.Method} recognises an
 * {@link dev.wronski.solve.Ode}, writes its steps on a {@link dev.wronski.solve.Worksheet}, and
 * returns a {@link dev.wronski.solve.GeneralSolution}. The methods are in {@code first}, {@code
 * linear} and {@code reduction}, one small class each. The {@link dev.wronski.solve.Solver} takes a
 * problem through these packages:
 *
 * <ul>
 *   <li>{@code search} tries the methods, then the cases that their assumptions leave out, and
 *       finds the parameters that surplus conditions determine.
 *   <li>{@code conclusion} has a result verified, sifts the singular solutions, and says where the
 *       formulas hold.
 *   <li>{@code conditions} finds the constants from initial and boundary conditions, and the
 *       interval on which the solution exists.
 * </ul>
 *
 * <p>Four classes deal with signs, and each answers another question. {@code Premises} deduces them
 * from what the problem states. {@code Assumptions} chooses the sign of a parameter, and the choice
 * is shown to the reader. {@code Region} chooses the sign of a function of x while a method is at
 * work, when the solution is not known yet. {@code conclusion.Validity} reads off the finished
 * formula where it holds.
 *
 * <p>{@code Finiteness} finds a finite value exactly. When it finds none, that proves nothing, so
 * {@code verify.junctions.Divergence} tests with numbers that there is none.
 */
@NullMarked
package dev.wronski.solve;

import org.jspecify.annotations.NullMarked;
