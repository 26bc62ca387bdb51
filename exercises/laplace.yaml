format: 1
title: The Laplace transform
secret: public example, change me (laplace)

introduction: |
  Solve each problem by the Laplace transform, for $t \geq 0$. Type a step as H(t - 1) or u(t - 1).

notes: |
  The Laplace transform of $f$ is $F(s) = \int_0^\infty e^{-st} f(t) \, dt$. It is linear, and turns
  derivatives into products: $y'$ has the transform $sY - y(0)$, and $y''$ has $s^2 Y - s y(0) - y'(0)$.
  So a linear initial value problem with constant coefficients becomes an equation for $Y(s)$ that needs only
  algebra. Split $Y$ into partial fractions, and read each term backwards in this table:
  $$t^n \mapsto \frac{n!}{s^{n+1}}, \qquad e^{at} \mapsto \frac{1}{s - a}, \qquad \cos bt \mapsto \frac{s}{s^2 + b^2}, \qquad \sin bt \mapsto \frac{b}{s^2 + b^2}.$$
  There are two shifts. The first says that $e^{at} f(t)$ has the transform $F(s - a)$; complete the square
  to use it. The second says that $f(t - a) H(t - a)$ has the transform $e^{-as} F(s)$. The impulse
  $\delta(t - a)$ has the transform $e^{-as}$.

  The convolution $\int_0^t f(t - v) g(v) \, dv$ has the transform $F(s) G(s)$. So an equation with the unknown
  under such an integral is solved in the same way. For $P(D) y = f$ from rest, $Y = F/P(s)$. The factor
  $1/P(s)$ is the transfer function, and its inverse transform is the response to a unit impulse.

  Example. For $y'' + y = H(t - 1)$ with $y(0) = y'(0) = 0$,
  $$Y = \frac{e^{-s}}{s(s^2 + 1)} = e^{-s} \left( \frac{1}{s} - \frac{s}{s^2 + 1} \right).$$
  The bracket is the transform of $1 - \cos t$. By the second shift, $y = (1 - \cos(t - 1)) H(t - 1)$.

exercises:
  - id: first-order
    problem: y' + a y = e^t, y(0) = 1
    method: laplace
    parameters:
      a: 1..3
    points: 2
    solutions: shown
    hints:
      - There are two partial fractions.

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
    method: laplace
    parameters:
      a: 1..3
    points: 3
    hints:
      - Every denominator is a power of $s + <<a>>$.

  - id: pulse
    problem: y'' + y = 1 - H(t - a), y(0) = 0, y'(0) = 0
    method: laplace
    parameters:
      a: [pi/2, pi, 2pi]
    points: 3
    solutions: shown
    hints:
      - Invert the fraction without its exponential first, and then shift.

  - id: tent
    problem: "y'' + 4y = {t for 0 < t < a; 2a - t for a < t < 2a; 0 for t > 2a}, y(0) = 0, y'(0) = 0"
    method: laplace
    parameters:
      a: 1..2
    points: 4
    hints:
      - The forcing is a sum of three ramps.

  - id: kick
    problem: y'' + 2y' + 2y = delta(t - a), y(0) = 0, y'(0) = 1
    method: laplace
    parameters:
      a: 1..3
    points: 3
    hints:
      - The same fraction occurs twice.

  - id: square-wave
    task: value
    problem: "y' + y = f(t), f(t) = {1 for 0 < t < a; 0 for a < t < 2a}, f(t + 2a) = f(t), y(0) = 0"
    at: 3a
    parameters:
      a: 1..2
    points: 4
    hints:
      - Only the steps before the time $<<3a>>$ matter.

  - id: volterra
    problem: y(t) = a t + integrate(sin(t - v) y(v), v, 0, t)
    method: laplace
    parameters:
      a: [2, 3, 6]
    points: 4
    hints:
      - The integral is a convolution.

  - id: circuit
    text: The current in a circuit with a coil and a capacitor obeys this equation. Find it.
    problem: y' + k^2 integrate(y(v), v, 0, t) = 1, y(0) = 0
    method: laplace
    parameters:
      k: 2..3
    points: 4
    hints:
      - An integral from $0$ is a convolution with $1$.
