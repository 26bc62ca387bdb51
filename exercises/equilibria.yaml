format: 1
title: "Week 13: Nonlinear systems"
secret: public example, change me (week 13)
markup: markdown

introduction: |
  Type each equilibrium with its label, and a semicolon before the next, as in "(0, 0) saddle; (1, 2) stable spiral".
  For infinitely many, use an integer $n$.

notes: |
  The equilibria of $x' = f(x, y)$, $y' = g(x, y)$ are the points where the *nullclines* $f = 0$ and $g = 0$ meet.
  Factor both, and try every pair of factors. Near an equilibrium the system is nearly linear, with the matrix
  $$J = \begin{pmatrix} f_x & f_y \\ g_x & g_y \end{pmatrix}.$$

  - If $\det J < 0$, the point is a **saddle**.
  - If $\det J > 0$, it is a **node** where $(\operatorname{tr} J)^2 \ge 4 \det J$, and otherwise a **spiral**. It is
    stable if the trace is negative.
  - If $\det J > 0$ and the trace is zero, the linear system has a **centre**, but the small terms may turn that into a
    spiral. A conserved quantity, such as the energy, shows that they do not.

  An equation of the second order is a system for $x$ and $v = x'$. Its equilibria have $v = 0$. A conserved quantity
  often comes from dividing one equation by the other, and separating the variables.

  **Example.** The system $x' = x - xy$, $y' = xy - 2y$ rests at $(0, 0)$ and $(2, 1)$. At the origin $J$ is
  diagonal, with the entries 1 and $-2$: a saddle. At $(2, 1)$ the trace is 0 and the determinant is 2. Since
  $x - 2 \ln x + y - \ln y$ is constant along solutions and has a minimum there, it is a true centre.

exercises:
  - id: competition
    text: Two species compete for the same food.
    problem: x' = x (3a - 2x - y), y' = y (3a - x - 2y)
    parameters:
      a: [1, 2]
    solutions: shown
    parts:
      - task: equilibria
        classify: true
        points: 4
        hints:
          - There are four pairs of factors.
      - task: choice
        text: What happens in the long run, if both are there at the start?
        choices: [Only the first survives, Only the second survives, They live together, The start decides which survives]
        expect: They live together
        points: 1
        explanation: |
          The only stable equilibrium is $(<<a>>, <<a>>)$, where both species are present.

  - id: predators
    text: |
      Without foxes, hares multiply at <<a>> times their number in a year. Without hares, foxes die at 3 times their
      number. Their meetings cost the hares $xy$ a year, and bring the foxes as much. Here $x(t)$ counts the hares and
      $y(t)$ the foxes, in suitable units, and at the start $x = 4$ and $y = 1$.
    problem: x' = a x - x y, y' = x y - 3y, x(0) = 4, y(0) = 1
    parameters:
      a: [2, 4]
    parts:
      - task: model
        points: 2
        explanation: |
          Each species has its own rate, $<<a>> x$ or $-3y$. The meetings take $xy$ from the first and add it to the
          second.
      - {task: equilibria, classify: true, points: 3}
      - task: approximate
        method: heun
        step: 0.2
        at: 0.4
        points: 3
        hints:
          - Find both first slopes before either of the second ones.

  - id: double-well
    task: equilibria
    problem: x'' + x' - a^2 x + x^3 = 0
    classify: true
    parameters:
      a: [1, 2]
    points: 3
    hints:
      - Write it as a system for $x$ and $v = x'$.

  - id: pendulum
    task: equilibria
    text: The angle $x$ of a pendulum without friction obeys this system. Find all its equilibria, and classify them.
    problem: x' = y, y' = -4 sin x
    classify: true
    points: 3
    hints:
      - Treat even and odd multiples of $\pi$ apart. The energy $y^2/2 - 4 \cos x$ is conserved.

  - id: energy
    task: first-integral
    text: A spring grows stiffer as it is stretched. Find a quantity in $y$ and $y'$ that stays constant as the mass swings.
    problem: y'' + y + 2a y^3 = 0
    parameters:
      a: [1, 2]
    points: 2
    hints:
      - Multiply the equation by $y'$.
