format: 1
title: "Week 15: Eigenfunctions and Fourier series"
secret: public example, change me (week 15)
markup: markdown
methods: [undetermined-coefficients]

introduction: |
  Give eigenvalues and eigenfunctions as formulas in $n$. Type a series with its general term, as in
  sum(sin(n x)/n^3, n, 1, infinity). Any other form of the same function is right too.

notes: |
  The problem $y'' + \lambda y = 0$ with $y(0) = y(L) = 0$ has only the solution $0$ if $\lambda \leq 0$. For
  $\lambda = k^2 > 0$, the left condition leaves $\sin kx$, and the right one demands $\sin kL = 0$. So the
  eigenvalues are $\lambda_n = (n\pi/L)^2$ for $n \geq 1$, with the eigenfunctions $y_n = \sin(n\pi x/L)$. Other
  conditions give other sequences, or an equation for $k$ that must be solved numerically. If the density of a
  string jumps, or it carries a bead, solve each piece by itself and match them.

  Eigenfunctions of different eigenvalues are orthogonal. So a function on the interval has the expansion
  $$f = \sum_{n=1}^\infty b_n y_n, \qquad b_n = \frac{\int_0^L f y_n \, dx}{\int_0^L y_n^2 \, dx}.$$
  This solves $y'' + c y = f$ with the same conditions, since $y_n'' + c y_n = (c - \lambda_n) y_n$:
  $$y = \sum_{n=1}^\infty \frac{b_n}{c - \lambda_n} y_n.$$
  If $c$ is an eigenvalue, there is a solution only if its $b_n$ is $0$.

  Periodic forcing is treated alike. Expand it in its Fourier series, and add up the responses to its sines and
  cosines. A term whose frequency is the natural one is resonant, and its response grows like $t$.

  Example. On $0 < x < \pi$, the function $x$ has the coefficients $b_n = 2(-1)^{n+1}/n$. So $y'' + 2y = x$ with
  $y(0) = y(\pi) = 0$ has the solution $\sum_{n=1}^\infty \frac{2(-1)^{n+1}}{n(2 - n^2)} \sin nx$.

exercises:
  - id: two-ends
    problem: y'' + y = a sin(2x), y(0) = 1, y(pi/2) = 2
    parameters:
      a: [3, 6]
    points: 2

  - id: string
    task: eigenfunctions
    problem: y'' + lambda y = 0, y(0) = 0, y(L) = 0
    parameters:
      L: [2, 3]
    points: 2
    solutions: shown

  - id: free-end
    task: eigenfunctions
    problem: y'' + lambda y = 0, y'(0) = 0, y(L) = 0
    parameters:
      L: [1, 2]
    points: 3
    hints:
      - The left condition leaves a cosine.

  - id: column
    text: |
      A column of the length <<L>> m is hinged at both ends. Under a load $P$ it bends into the shape $y(x)$, where
      $\lambda = P/EI$ and its stiffness is $EI = 50000$ N m².
    problem: y'' + lambda y = 0, y(0) = 0, y(L) = 0
    parameters:
      L: [4, 5]
    parts:
      - {task: eigenvalue, points: 2}
      - task: number
        text: What is the least load at which it buckles?
        expect: 50000 pi^2/L^2
        unit: N
        digits: 3
        points: 1
        explanation: |
          The column can bend only if $\lambda$ is an eigenvalue. The least is $(\pi/<<L>>)^2$, and $P = EI
          \lambda$.

  - id: uniform-load
    text: Solve the problem by expanding in the eigenfunctions of $y''$.
    problem: y'' + c y = 1, y(0) = 0, y(pi) = 0
    method: eigenfunction-expansion
    parameters:
      c: [2, 3]
    points: 3
    solutions: shown
    hints:
      - Only the odd sines occur.

  - id: insulated
    text: Solve the problem by expanding in the eigenfunctions of $y''$.
    problem: y'' - c y = x, y'(0) = 0, y'(pi) = 0
    method: eigenfunction-expansion
    parameters:
      c: [1, 4]
    points: 4
    hints:
      - Do not forget the constant eigenfunction.

  - id: square-wave
    text: Find the general solution, with a Fourier series for the forced part.
    problem: "y'' + c y = f(t), f(t) = {1 for 0 < t < pi; -1 for pi < t < 2pi}, f(t + 2pi) = f(t)"
    method: fourier-series
    parameters:
      c: [2, 5]
    points: 4
    hints:
      - The square wave is odd, so it has only sines.
