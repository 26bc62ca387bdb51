format: 1
title: Phase lines and nonlinear systems
secret: public example, change me (equilibria)

introduction: |
  Type each equilibrium with its label, and a semicolon before the next, as in "y = 0 unstable; y = 2 stable" or
  "(0, 0) saddle; (1, 2) stable spiral". For infinitely many, use an integer $n$.

notes: |
  An equilibrium of $y' = f(y)$ is a zero of $f$. Between two zeros, $f$ keeps its sign, so every solution there
  rises or falls from one towards the other. Mark the zeros on a line, and draw an arrow in each interval: that
  is the phase line. An equilibrium is stable if both arrows point to it, unstable if both point away, and
  semistable otherwise. Where $f'(y) \ne 0$, its sign decides: negative means stable.

  The equilibria of $x' = f(x, y)$, $y' = g(x, y)$ are the points where the nullclines $f = 0$ and $g = 0$ meet.
  Factor both, and try every pair of factors. Near an equilibrium the system is nearly linear, with the matrix
  $$J = \begin{pmatrix} f_x & f_y \\ g_x & g_y \end{pmatrix}.$$
  If $\det J < 0$, it is a saddle. If $\det J > 0$, it is a node where $(\operatorname{tr} J)^2 \ge 4 \det J$ and
  otherwise a spiral, and it is stable if the trace is negative. If the trace is zero, the linear system has a
  centre, but the small terms may turn that into a spiral. A conserved quantity, such as the energy, shows that
  they do not.

  An equation of the second order is a system for $x$ and $v = x'$. Its equilibria have $v = 0$.

  Example. The system $x' = x - xy$, $y' = xy - 2y$ rests at $(0, 0)$ and $(2, 1)$. At the origin $J$ is
  diagonal, with the entries 1 and $-2$: a saddle. At $(2, 1)$ the trace is 0 and the determinant is 2. Since
  $x - 2 \ln x + y - \ln y$ is constant along solutions and has a minimum there, it is a true centre.

exercises:
  - id: threshold
    task: equilibria
    text: A population dies out if it is too small, and is limited by its food. Find the equilibria, and classify them.
    problem: y' = y (y - a)(5 - y)
    classify: true
    parameters:
      a: 1..3
    points: 2
    solutions: shown
    hints:
      - Find the sign of the right side in each of the four intervals.

  - id: semistable
    task: equilibria
    problem: y' = y^2 (y^2 - a)
    classify: true
    parameters:
      a: [1, 2, 4]
    points: 2
    hints:
      - At a double zero the derivative says nothing. Look at the signs on both sides.

  - id: harvest
    text: Fish grow logistically, and are caught at a constant rate.
    problem: P' = P (6 - P) - h, P(0) = 3
    parameters:
      h: [5, 8]
    parts:
      - task: equilibria
        classify: true
        points: 2
      - task: value
        text: How many are there at the time $t = 1/4$?
        at: 1/4
        tolerance: 0.01
        points: 2

  - id: collapse
    task: equilibria
    text: Now the catch is any $H$ below <<a^2>>. Find the equilibria, and see what happens as $H$ approaches <<a^2>>.
    problem: P' = P (2a - P) - H, H < a^2
    parameters:
      a: [2, 4]
    points: 2

  - id: competition
    task: equilibria
    text: Two species compete for the same food. Find and classify all equilibria. Can the two live together?
    problem: x' = x (3a - 2x - y), y' = y (3a - x - 2y)
    classify: true
    parameters:
      a: [1, 2]
    points: 4
    solutions: shown
    hints:
      - There are four pairs of factors.

  - id: predators
    task: equilibria
    text: Prey $x$ and predators $y$ follow this model. Find the equilibria, and classify them.
    problem: x' = x (a - y), y' = y (x - 3)
    classify: true
    field: true
    parameters:
      a: [1, 2]
    points: 3
    hints:
      - Divide the equations by each other, and separate the variables.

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
