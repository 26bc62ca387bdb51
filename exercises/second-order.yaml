format: 1
title: "Week 7: Homogeneous linear equations"
secret: public example, change me (week 7)
markup: markdown
methods: [undetermined-coefficients]

introduction: |
  Give each answer in real form and with exact numbers. Type a fundamental set as a list, with commas.

notes: |
  Sums and multiples of solutions of $y'' + p(x) y' + q(x) y = 0$ are solutions too. Two solutions are
  *independent* if neither is a multiple of the other. That is so exactly if their **Wronskian**
  $W = y_1 y_2' - y_1' y_2$ is not zero. They are then a *fundamental set*, and every solution is
  $C_1 y_1 + C_2 y_2$. An equation of order $n$ needs $n$ of them.

  With constant coefficients, $y = e^{rx}$ solves $ay'' + by' + cy = 0$ if $r$ is a root of the
  **characteristic equation** $ar^2 + br + c = 0$.

  - Two real roots give $e^{r_1 x}$ and $e^{r_2 x}$.
  - A double root gives $e^{rx}$ and $x e^{rx}$.
  - A pair $\alpha \pm i\beta$ gives $e^{\alpha x} \cos \beta x$ and $e^{\alpha x} \sin \beta x$.

  In a **Cauchy-Euler** equation $ax^2 y'' + bxy' + cy = 0$, try $y = x^r$, which gives
  $ar(r - 1) + br + c = 0$. The three cases are the same, with $\ln x$ in the place of $x$.

  If one solution $y_1$ is known, **reduction of order** finds another. Put $y_2 = y_1 u$. Then
  $W = y_1^2 u'$, and by *Abel's formula* $W = e^{-\int p \, dx}$ up to a constant factor. So $u = \int W/y_1^2 \, dx$.

  **Example.** For $y'' + 2y' + 5y = 0$ the roots are $-1 \pm 2i$, so $y = e^{-x} (C_1 \cos 2x + C_2 \sin 2x)$. If
  $y(0) = 1$ and $y'(0) = 3$, then $C_1 = 1$ and $-C_1 + 2C_2 = 3$, so $C_2 = 2$.

exercises:
  - id: real-roots
    problem: y'' + (a - 1) y' - a y = 0, y(0) = a + 2, y'(0) = 1
    parameters:
      a: [2, 3, 4]
    solutions: shown
    parts:
      - {task: characteristic, points: 1}
      - {task: basis, points: 1}
      - {task: solve, points: 2}

  - id: double-root
    problem: 4y'' + 4a y' + a^2 y = 0, y(0) = 2, y'(0) = 0
    parameters:
      a: [1, 3]
    points: 2
    hints:
      - A second-order equation needs two independent solutions.

  - id: complex-roots
    problem: y'' + 2y' + (1 + b^2) y = 0, y(0) = 1, y'(0) = 2b - 1
    parameters:
      b: [3, 4]
    points: 2
    solutions: shown

  - id: third-order
    task: basis
    problem: y''' - y'' + k^2 y' - k^2 y = 0
    parameters:
      k: [2, 3]
    points: 2
    hints:
      - Factor the characteristic polynomial by grouping its terms in pairs.

  - id: wronskian
    task: independence
    parameters:
      k: [2, 3]
    solutions: shown
    parts:
      - {functions: [e^(k x), x e^(k x)], points: 1}
      - {functions: [k, cos^2 x, cos(2x)], points: 1}

  - id: backwards
    task: equation
    functions: [e^(-x) cos(b x), e^(-x) sin(b x)]
    constant-coefficients: true
    parameters:
      b: [2, 3]
    points: 2
    hints:
      - Which roots give these solutions? Multiply out the polynomial that has them.

  - id: cauchy-euler
    problem: x^2 y'' + (1 - p - q) x y' + p q y = 0, x > 0
    parameters:
      p: [3, 4]
      q: [-1, -2]
    parts:
      - {task: characteristic, points: 1}
      - {task: solve, range: 1/2..2, points: 1}

  - id: reduction
    text: One solution is $<<e^(a x)>>$. Find the general solution.
    problem: x y'' - (a x + 1) y' + a y = 0
    parameters:
      a: [2, 3]
    method: reduction-of-order
    range: 0..1
    points: 3
    hints:
      - The last integral is done by parts.
