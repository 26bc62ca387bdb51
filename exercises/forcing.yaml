format: 1
title: "Week 8: Nonhomogeneous linear equations"
secret: public example, change me (week 8)
markup: markdown
methods: [undetermined-coefficients, variation]

introduction: |
  In a trial form, use the letters $A$, $B$, $C$ and so on for the coefficients, and do not work them out.

notes: |
  The general solution of $ay'' + by' + cy = f(x)$ is one *particular solution* $y_p$ plus the general solution of
  the homogeneous equation. Apply initial conditions last, to the whole sum.

  The method of **undetermined coefficients** finds $y_p$ if $f$ is made of polynomials, exponentials, sines and
  cosines.

  1. Solve the homogeneous equation.
  2. For each term of $f$, try a function of the same kind with unknown coefficients. A polynomial needs all its
     lower powers, and a sine or a cosine needs both.
  3. If a term of the trial solves the homogeneous equation, multiply that trial by $x$, and again if need be.
  4. Substitute, and compare the coefficients of like terms.

  **Variation of parameters** works for any $f$, and for variable coefficients too. If $y_1$ and $y_2$ are a
  fundamental set of $y'' + py' + qy = 0$ with the Wronskian $W$, then $y'' + py' + qy = f$ has the solution
  $$y_p = -y_1 \int \frac{y_2 f}{W} \, dx + y_2 \int \frac{y_1 f}{W} \, dx.$$
  Divide by the coefficient of $y''$ before you read off $f$.

  **Example.** In $y'' - y = 4e^x$, the trial $Ae^x$ solves the homogeneous equation, so try $y_p = Axe^x$. Then
  $y_p'' - y_p = 2Ae^x$, which gives $A = 2$. The general solution is $y = C_1 e^x + C_2 e^{-x} + 2xe^x$.

exercises:
  - id: polynomial
    problem: y'' - y' - 2y = 4a x^2
    parameters:
      a: [1, 2]
    solutions: shown
    parts:
      - {task: trial-form, points: 1}
      - {task: particular, points: 2}

  - id: wave
    problem: y'' + 3y' + 2y = 10a sin x, y(0) = 0, y'(0) = 0
    parameters:
      a: [1, 2]
    points: 3
    solutions: shown
    hints:
      - The trial needs a cosine as well.

  - id: overlap
    problem: y'' - (a + 1) y' + a y = 6 e^(a x)
    credit: {misses-forcing: 0}
    parameters:
      a: [3, 4]
    parts:
      - {task: basis, points: 1}
      - task: trial-form
        points: 1
        hints:
          - Compare the right side with your fundamental set.
      - {task: solve, plot: false, points: 2}

  - id: form-only
    task: trial-form
    problem: y'' + k^2 y = x cos(k x) + e^(-x)
    parameters:
      k: [2, 3]
    points: 2
    hints:
      - Treat the two terms on the right separately.

  - id: secant
    text: Find the general solution near $x = 0$ by variation of parameters.
    problem: y'' + k^2 y = k^2 sec(k x)
    method: variation
    parameters:
      k: [2, 3]
    plot: false
    points: 4
    solutions: shown

  - id: variable-coefficients
    text: Find the general solution by variation of parameters.
    problem: x^2 y'' - 2x y' + 2y = a x^3 e^x, x > 0
    parameters:
      a: [2, 3]
    plot: false
    points: 4
    hints:
      - The homogeneous equation is of Cauchy and Euler's kind.
