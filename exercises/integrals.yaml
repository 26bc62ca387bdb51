format: 1
title: Solutions with integrals
secret: public example, change me (integrals)

introduction: |
  Most of these answers keep an integral. Type it with its limits and a letter of its own, as in
  integrate(e^(s^2), s, 0, x). A function such as $f$ is given only by name: type f(s).

notes: |
  Many integrals have no elementary formula, but each still defines a function that can be computed to any
  accuracy. By the fundamental theorem of calculus, $y' = f(x)$ with $y(a) = b$ has the solution
  $y = b + \int_a^x f(s) \, ds$. Starting the integral at the point of the condition makes the constant easy to
  find, since the integral vanishes there. The letter $s$ must differ from $x$, which is now a limit.

  For $y' + p(x) y = q(x)$, multiply by $\mu(x) = \exp \int_a^x p(s) \, ds$. Then $(\mu y)' = \mu q$, so
  $$y = \frac{1}{\mu(x)} \left( y(a) + \int_a^x \mu(s) q(s) \, ds \right).$$
  For a linear equation of the second order with constant coefficients, let $g$ be the solution of the homogeneous
  equation with $g(0) = 0$ and $g'(0) = 1$. If the leading coefficient is $1$, the response from rest to any forcing
  $f$ is $\int_0^x g(x - s) f(s) \, ds$. Add the solution of the homogeneous equation that takes the initial values.

  To check such an answer, differentiate it by Leibniz's rule:
  $$\frac{d}{dx} \int_a^x K(x, s) \, ds = K(x, x) + \int_a^x \frac{\partial K}{\partial x}(x, s) \, ds.$$
  An integral that still holds the unknown only restates the equation, and is no solution.

  Example. For $y' - 2xy = 1$ with $y(0) = 3$, the factor is $\mu = e^{-x^2}$. So
  $y = e^{x^2} \left( 3 + \int_0^x e^{-s^2} \, ds \right)$.

exercises:
  - id: area
    problem: y' = e^(sin x), y(a) = 2
    parameters:
      a: 0..1
    points: 1
    solutions: shown
    hints:
      - Start the integral at $<<a>>$.

  - id: bell
    problem: y' + 2x y = 1, y(0) = a
    parameters:
      a: 1..3
    field: true
    points: 2
    hints:
      - The integrating factor is $e^{x^2}$.
      - You may keep the integral, or write it with erfi.

  - id: any-input
    problem: y' + a y = f(x), y(0) = 1
    parameters:
      a: 2..4
    points: 2
    solutions: shown
    hints:
      - Treat $f$ like any other function.

  - id: any-rate
    problem: y' + p(x) y = 0, y(0) = a
    parameters:
      a: 2..3
    points: 2
    hints:
      - Separate the variables.

  - id: any-force
    problem: y'' + k^2 y = f(x), y(0) = 0, y'(0) = 0
    parameters:
      k: 2..3
    points: 4
    hints:
      - Find the response to an impulse first.

  - id: bell-value
    task: value
    problem: y' + 2x y = 1, y(0) = a
    at: 1/2
    parameters:
      a: 1..2
    points: 3
    hints:
      - Use a series, or Simpson's rule on the integral.
