format: 1
title: "Week 12: Linear systems"
secret: public example, change me (week 12)
markup: markdown

introduction: |
  Type a solution as one equation for each unknown, or as a sum of vectors such as
  $C_1 e^{t} (1, 2) + C_2 e^{-t} (1, -1)$. Any multiple of an eigenvector will do.

notes: |
  The system $X' = AX$ has the solution $X = e^{\lambda t} v$ exactly if $Av = \lambda v$. So find the
  eigenvalues from $\det(A - \lambda I) = 0$, which in the plane is
  $$\lambda^2 - (\operatorname{tr} A) \lambda + \det A = 0,$$
  and for each an eigenvector. With $n$ independent solutions, the general one is their linear combination.

  A complex eigenvalue $\alpha + i \beta$ with the eigenvector $p + iq$ gives two real solutions, the
  real and the imaginary part of $e^{\lambda t} v$:
  $$e^{\alpha t} (p \cos \beta t - q \sin \beta t), \quad e^{\alpha t} (p \sin \beta t + q \cos \beta t).$$
  A double eigenvalue may have only one eigenvector $v$. Then solve $(A - \lambda I) w = v$, and the
  second solution is $e^{\lambda t} (t v + w)$.

  The eigenvalues also give the picture near the origin. Real ones of one sign make a node, and of both
  signs a saddle. Complex ones make a spiral, or a centre if their real part is zero. The origin is
  asymptotically stable exactly if every real part is negative.

  For $X' = AX + f(t)$, add one particular solution. Guess its form as for one equation, with vectors for
  the coefficients; or put the solutions into the columns of $\Phi$, and take
  $\Phi \int \Phi^{-1} f \, dt$.

  Example. For $x' = x + 2y$, $y' = 3x + 2y$ the trace is 3 and the determinant is $-4$, so $\lambda = 4$ or
  $\lambda = -1$, and the origin is a saddle. The first row of $A - 4I$ says $-3 v_1 + 2 v_2 = 0$, and that of
  $A + I$ says $v_1 + v_2 = 0$. Hence
  $$X = C_1 e^{4t} \begin{pmatrix} 2 \\ 3 \end{pmatrix} + C_2 e^{-t} \begin{pmatrix} 1 \\ -1 \end{pmatrix}.$$

  In a model with several tanks, write one balance for each. What leaves one tank through a pipe enters the next, so
  the same term appears in two equations, with opposite signs.

exercises:
  - id: real
    problem: X' = [[1, a], [2, a - 1]] X
    parameters:
      a: [2, 3, 4]
    points: 2
    solutions: shown
    hints:
      - Both rows have the same sum. What does that say about the vector $(1, 1)$?

  - id: spiral
    problem: x' = -x + b y, y' = -b x - y, x(0) = 2, y(0) = 0
    parameters:
      b: [2, 3]
    solutions: shown
    parts:
      - task: solve
        points: 3
        hints:
          - One complex eigenvalue is enough. Take the real and the imaginary part of its solution.
      - {task: equilibria, classify: true, points: 1}

  - id: defective
    problem: X' = [[k + 1, -1], [1, k - 1]] X
    parameters:
      k: [-2, 2, 3]
    points: 3
    hints:
      - There is only one eigenvector, so the second solution has a term with $t$.

  - id: forced
    problem: X' = [[0, 1], [-2, -3]] X + (0, 6a e^t), X(0) = (0, 0)
    parameters:
      a: [1, 2]
    points: 4
    hints:
      - Try $e^t$ times a constant vector.

  - id: two-tanks
    text: |
      Two tanks, of 50 L and 100 L, exchange brine at 10 L/min in each direction. At the start all <<3s>> kg of
      salt are in the smaller one. After $t$ minutes the smaller holds $x(t)$ kg, and the larger $y(t)$ kg.

      ![Two tanks with a pipe in each direction between them](figures/two-tanks.svg)
    problem: x' = -x/5 + y/10, y' = x/5 - y/10, x(0) = 3s, y(0) = 0
    parameters:
      s: [2, 4]
    parts:
      - task: model
        points: 3
        explanation: |
          The smaller tank has $x/50$ kg/L, so 10 L/min carry $x/5$ kg/min out of it and into the larger. Likewise
          $10 \cdot y/100$ kg/min come back.
      - task: solve
        text: Find the salt in each tank at any time.
        points: 3
        hints:
          - The sum $x + y$ does not change.
      - {task: number, text: "When do both tanks hold the same amount?", expect: t, when: x(t) = y(t), unit: min, digits: 3, points: 2}

  - id: modes
    text: |
      Two unit masses are tied to the walls by springs of stiffness 1, and to each other by one of stiffness
      <<k>>. The first is pulled aside by 2, and both are let go. Find their displacements $x$ and $y$.
    problem: x'' = -(1 + k) x + k y, y'' = k x - (1 + k) y, x(0) = 2, y(0) = 0, x'(0) = 0, y'(0) = 0
    parameters:
      k: [4, 12]
    range: 0..4pi
    points: 4
    solutions: shown
    hints:
      - Add the two equations, and subtract them.
