format: 1
title: "Week 10: The Laplace transform"
secret: public example, change me (week 10)
markup: markdown

introduction: |
  Solve each problem by the Laplace transform, for $t \geq 0$. Write transforms in the letter $s$.

notes: |
  The Laplace transform of $f$ is $F(s) = \int_0^\infty e^{-st} f(t) \, dt$. It is linear, and this table has the
  most common ones:
  $$t^n \mapsto \frac{n!}{s^{n+1}}, \qquad e^{at} \mapsto \frac{1}{s - a}, \qquad \cos bt \mapsto \frac{s}{s^2 + b^2}, \qquad \sin bt \mapsto \frac{b}{s^2 + b^2}.$$
  By the **first shift**, $e^{at} f(t)$ has the transform $F(s - a)$. The product $t f(t)$ has the transform $-F'(s)$.

  The transform turns derivatives into products: $y'$ has the transform $sY - y(0)$, and $y''$ has
  $s^2 Y - s y(0) - y'(0)$. So a linear initial value problem with constant coefficients takes three steps.

  1. Transform both sides, with the initial values.
  2. Solve for $Y(s)$, which needs only algebra.
  3. Split $Y$ into partial fractions, and read each backwards in the table. If a quadratic denominator has no real
     roots, complete the square and use the first shift.

  No general solution is needed on the way, and resonance needs no special care: it shows as a repeated factor.

  **Example.** For $y' + 2y = 4$ with $y(0) = 5$ we get $sY - 5 + 2Y = 4/s$. So
  $$Y = \frac{5s + 4}{s (s + 2)} = \frac{2}{s} + \frac{3}{s + 2},$$
  and $y = 2 + 3e^{-2t}$.

exercises:
  - id: forwards
    task: laplace
    parameters:
      a: [2, 3]
    solutions: shown
    parts:
      - {function: 3t^2 - a e^(-t) + sin(a t), points: 1}
      - {function: e^(-a t) cos(4t), points: 1}
      - {function: t sin(a t), points: 2}

  - id: backwards
    task: inverse-laplace
    parameters:
      a: [2, 3]
    solutions: shown
    parts:
      - {function: (s + 7)/((s - 1)(s + a)), points: 2}
      - function: (s + 5)/(s^2 + 2s + 1 + a^2)
        points: 2
        hints:
          - Complete the square, and write the numerator in terms of $s + 1$.

  - id: first-order
    problem: dy/dt + a y = e^t, y(0) = 1
    parameters:
      a: [2, 3]
    solutions: shown
    parts:
      - {task: transform, points: 2}
      - {task: solve, method: laplace, points: 2}

  - id: damped
    problem: y''(t) + 2y'(t) + (1 + b^2) y(t) = 0, y(0) = 1, y'(0) = 0
    method: laplace
    parameters:
      b: 2..4
    points: 2
    hints:
      - Complete the square, and use the first shift.

  - id: repeated
    problem: y'' + 2a y' + a^2 y = e^(-a t), y(0) = 0, y'(0) = 1
    credit: {misses-forcing: 0}
    method: laplace
    parameters:
      a: 1..3
    points: 3
    hints:
      - Every denominator is a power of $s + <<a>>$.

  - id: coil
    text: |
      A coil of 1 H and a resistor of <<R>> Ω are connected to a source of $<<R^2 + 4>> \sin 2t$ volts. At first no current
      flows. Let $y(t)$ be the current in amperes after $t$ seconds.
    problem: dy/dt + R y = (R^2 + 4) sin(2t), y(0) = 0
    parameters:
      R: [1, 3]
    parts:
      - task: model
        points: 1
        explanation: |
          The voltages $y'$ across the coil and $<<R y>>$ across the resistor add up to that of the source.
      - {task: transform, points: 2}
      - {task: solve, text: Find the current., method: laplace, unit: A, points: 3}
