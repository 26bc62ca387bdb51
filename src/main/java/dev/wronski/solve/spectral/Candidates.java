package dev.wronski.solve.spectral;

import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import java.util.List;

/**
 * The eigenvalues that one way of working has found, before they are named and verified.
 *
 * @param families in terms of λ
 * @param direction 1 if the eigenvalues rise with their index, and −1 if they fall
 * @param completeness how a second route has shown that none is lost, as a clause
 */
record Candidates(
    List<Modes> families,
    int direction,
    Sentence completeness,
    List<Sentence> remarks,
    List<Step> steps) {}
