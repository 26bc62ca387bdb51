format: 1
title: Linear systems
secret: public example, change me (linear systems)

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
      - task: value
        at: 1/2
        points: 1

  - id: defective
    problem: X' = [[k + 1, -1], [1, k - 1]] X
    parameters:
      k: [-2, 2, 3]
    points: 3
    hints:
      - There is only one eigenvector, so the second solution has a term with $t$.

  - id: three
    problem: X' = [[1, 1, 0], [0, 2, 1], [0, 0, k]] X
    parameters:
      k: [-1, 3]
    points: 3
    hints:
      - The eigenvalues of a triangular matrix stand on its diagonal.

  - id: shifted
    text: The constant terms move the equilibrium away from the origin.
    problem: x' = -2x + y + 3a, y' = x - 2y
    parameters:
      a: [1, 2]
    parts:
      - task: equilibria
        classify: true
        points: 2
      - task: solve
        points: 2
        hints:
          - The equilibrium is a particular solution.

  - id: forced
    problem: X' = [[0, 1], [-2, -3]] X + (0, 6a e^t), X(0) = (0, 0)
    parameters:
      a: [1, 2]
    points: 4
    hints:
      - Try $e^t$ times a constant vector.
