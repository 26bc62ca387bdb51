format: 1
title: Regular singular points
secret: public example, change me (Frobenius)

introduction: |
  Work to the right of the singular point. You may type a general solution as one formula with two
  constants, or as a list of two independent series.

notes: |
  The point 0 is a regular singular point if the equation can be written as
  $$x^2 y'' + x \, p(x) \, y' + q(x) \, y = 0$$
  with power series $p$ and $q$, but is not ordinary. Near it the equation resembles a Cauchy-Euler
  equation, and Frobenius's method looks for
  $$y = x^r (c_0 + c_1 x + c_2 x^2 + \dots), \qquad c_0 \neq 0.$$
  The lowest power of $x$ gives the indicial equation
  $$F(r) = r (r - 1) + p(0) \, r + q(0) = 0,$$
  whose roots $r_1 \geq r_2$ are called the exponents. Each higher power gives $F(r + n) \, c_n$ in
  terms of the earlier coefficients. For a point $x_0$ put $t = x - x_0$. For the point at infinity put
  $t = 1/x$, so that the exponent $r$ belongs to a solution that starts with $x^{-r}$.

  The larger exponent always gives a solution $y_1$, since $F(r_1 + n)$ is never zero. The second
  solution depends on the difference of the exponents. If that is not a whole number, $r_2$ gives a
  series of the same kind. Otherwise look for
  $$y_2 = \kappa \, y_1 \ln x + x^{r_2} (d_0 + d_1 x + d_2 x^2 + \dots).$$
  If the exponents are equal, there is always a logarithm: take $\kappa = 1$ and $d_0 = 0$. If they differ
  by a whole number $N > 0$, take $d_0 = 1$. The equation that should give $d_N$ then gives $\kappa$
  instead, which may turn out to be zero. The coefficient $d_N$ is free, since it only adds a multiple
  of $y_1$; take it to be 0.

  Example. In $4xy'' + 2y' - y = 0$, multiplying by $x/4$ shows that $p = 1/2$ and $q = -x/4$. So
  $F(r) = r (r - 1/2)$, and the exponents are $1/2$ and 0. The power $x^{r+n-1}$ gives
  $$2 (r + n)(2r + 2n - 1) \, c_n = c_{n-1}.$$
  With $c_0 = 1$ the two solutions are
  $$y_1 = \sqrt{x} \left( 1 + \frac{x}{6} + \frac{x^2}{120} + \dots \right), \qquad y_2 = 1 + \frac{x}{2} + \frac{x^2}{24} + \dots$$

exercises:
  - id: exponents
    task: exponents
    problem: 2x^2 y'' + (2 - 2p - q) x y' + (x + p q) y = 0
    parameters:
      p: [-1, 2, 3]
      q: [1, 3]
    points: 1
    solutions: shown
    hints:
      - Put $y = x^r$, and keep only the lowest power of $x$.

  - id: one-series
    task: series
    problem: 2x y'' + y' + 3a y = 0
    exponent: 1/2
    terms: 4
    parameters:
      a: [-2, -1, 1, 2]
    range: 0..2
    points: 2
    solutions: shown
    hints:
      - Compare the coefficients of $x^{n - 1/2}$.

  - id: exponents-at-one
    task: exponents
    problem: (x^2 - 1) y'' + a x y' + y = 0
    about: 1
    parameters:
      a: [3, 5, 7, 9]
    points: 2
    hints:
      - Near $x = 1$, the coefficient $x^2 - 1$ is about $2 (x - 1)$.

  - id: exponents-at-infinity
    task: exponents
    problem: (1 - x^2) y'' - 2x y' + k (k + 1) y = 0
    about: infinity
    parameters:
      k: 2..5
    points: 2
    hints:
      - Put $y = x^{-r}$, and keep only the highest power of $x$.

  - id: laguerre
    task: series
    problem: x y'' + (1 - x) y' + k y = 0
    exponent: 0
    terms: 4
    parameters:
      k: 4..7
    range: 0..2
    points: 2
    hints:
      - The recurrence links only neighbouring coefficients.

  - id: two-series
    task: series
    problem: 3x y'' + 2y' + 2a y = 0
    terms: 3
    parameters:
      a: [-2, -1, 1, 2]
    range: 0..2
    points: 3
    hints:
      - Find the recurrence for any $r$, and then put in each exponent.

  - id: whole-difference
    task: series
    problem: x y'' + 4y' + a x y = 0
    terms: 5
    parameters:
      a: [-4, -2, 2, 4]
    range: 1/2..2
    points: 4
    hints:
      - Start with the smaller exponent, and see what the recurrence says when it reaches the larger one.

  - id: equal-exponents
    task: series
    problem: x y'' + y' - a y = 0
    terms: 3
    parameters:
      a: [-4, -2, 2, 4]
    range: 1/10..1
    points: 5
    hints:
      - When you substitute $y_1 \ln x$, all the terms with the logarithm cancel. What is left drives the second series.

  - id: late-logarithm
    task: series
    problem: x y'' + a y = 0
    terms: 3
    parameters:
      a: [-3, -2, 2, 3]
    range: 1/10..1
    points: 5
    hints:
      - Try the smaller exponent without a logarithm first, to see where that fails.
