format: 1
title: Higher order and variable coefficients
secret: public example, change me (variable coefficients)

introduction: |
  Work on $x > 0$ wherever the equation is singular at 0. Give each answer in real form.

notes: |
  The general solution of a linear equation of order $m$ is one particular solution plus any
  combination of $m$ independent solutions of the homogeneous equation. With constant coefficients,
  these come from the roots of the characteristic polynomial, whatever the order. With variable
  coefficients there is no general recipe, but two methods go a long way.

  In a Cauchy-Euler equation each derivative $y^{(k)}$ is multiplied by a constant times $x^k$. Since
  $x^k (x^r)^{(k)} = r (r - 1) \cdots (r - k + 1) \, x^r$, the trial $y = x^r$ gives a polynomial
  equation for $r$. A double root gives $x^r$ and $x^r \ln x$, and a pair $\alpha \pm i\beta$ gives
  $x^\alpha \cos(\beta \ln x)$ and $x^\alpha \sin(\beta \ln x)$. The reason is that $x = e^t$ makes
  the coefficients constant. For a right side $x^s$ try a multiple of $x^s$, and multiply it by
  $\ln x$ if $s$ is a simple root.

  Reduction of order needs one solution $y_1$ of the homogeneous equation. Put $y = y_1 u$ in
  $y'' + p y' + q y = f$. The terms with $u$ itself cancel, and
  $$y_1 u'' + (2 y_1' + p y_1) \, u' = f$$
  is a linear equation of the first order for $u'$. For $f = 0$ it gives the second solution
  $$y_2 = y_1 \int \frac{e^{-\int p \, dx}}{y_1^2} \, dx.$$
  Divide by the coefficient of $y''$ before you read off $p$ and $f$.

  The order of a nonlinear equation drops too if something is missing from it. If $y$ does not occur,
  take $v = y'$ as a function of $x$. If $x$ does not occur, take $v = y'$ as a function of $y$, so that
  $y'' = v \, dv/dy$. Use initial conditions as soon as a constant appears: the next integral is
  then easier.

  Example. The equation $xy'' + 2y' - xy = 0$ has the solution $y_1 = e^x/x$. Here $p = 2/x$, so
  $e^{-\int p \, dx} = 1/x^2$, and
  $$y_2 = \frac{e^x}{x} \int e^{-2x} \, dx = -\frac{e^{-x}}{2x}.$$
  The general solution is $y = (C_1 e^x + C_2 e^{-x})/x$.

exercises:
  - id: euler-distinct
    problem: x^2 y'' + (1 - p - q) x y' + p q y = 0
    parameters:
      p: 4..6
      q: [-1, -2]
    range: 1/2..2
    points: 1
    solutions: shown
    hints:
      - Try a power of $x$.

  - id: third-order
    problem: y''' - a y'' + k^2 y' - a k^2 y = a^2 k^2 x
    parameters:
      a: [1, 2]
      k: 2..4
    range: -2..2
    points: 2
    solutions: shown
    hints:
      - Factor the characteristic polynomial by grouping its terms in pairs.

  - id: euler-repeated
    problem: x^2 y'' + (1 - 2p) x y' + p^2 y = 0, y(1) = 1, y'(1) = 0
    parameters:
      p: [-3, -2, 2, 3]
    range: 1/2..2
    points: 2
    hints:
      - The trial $x^r$ gives only one solution. What takes the place of the factor $x$ that you know from constant coefficients?

  - id: euler-complex
    problem: x^2 y'' - x y' + (1 + k^2) y = 0
    parameters:
      k: 2..5
    range: 1/10..5
    points: 2
    hints:
      - Write $x^{i\beta}$ as an exponential, and take its real and imaginary parts.

  - id: euler-resonance
    problem: x^2 y'' - p (p - 1) y = (2p - 1) x^p
    parameters:
      p: 2..5
    range: 1/2..2
    points: 3
    hints:
      - Solve the homogeneous equation first, and compare its solutions with the right side.

  - id: known-exponential
    text: One solution is $<<e^(a x)>>$. Find the general solution.
    problem: x y'' - (a x + 1) y' + a y = 0
    parameters:
      a: 2..5
    method: reduction-of-order
    range: 0..1
    points: 3
    hints:
      - The last integral is done by parts.

  - id: known-forced
    text: The homogeneous equation has the solution $x$. Find the general solution.
    problem: x^2 y'' - x (a x + 2) y' + (a x + 2) y = a b x^3
    parameters:
      a: [2, 3]
      b: 1..3
    method: reduction-of-order
    range: 0..1
    points: 4
    hints:
      - Put $y = xu$ in the whole equation, with its right side.

  - id: no-x
    problem: y y'' + a y'^2 = 0, y(0) = 1, y'(0) = b
    parameters:
      a: [1, 2]
      b: 1..3
    method: missing-x
    range: 0..3
    points: 4
    hints:
      - The variable $x$ does not occur. Find $y'$ as a function of $y$ first.

  - id: euler-third-order
    problem: x^3 y''' - 3x^2 y'' + 6x y' - 6y = c (m - 1)(m - 2)(m - 3) x^m
    parameters:
      m: [4, 5]
      c: 1..3
    range: 0..2
    points: 4
    hints:
      - Keep the factor $r - 1$ when you collect the cubic for $r$.
