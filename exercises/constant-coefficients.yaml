format: 1
title: Linear equations with constant coefficients

introduction: |
  Give each answer in real form and with exact numbers. Before you move on, substitute it back into
  the equation. There are hints at the end.

notes: |
  Write the equation as $P(D)\,y = f(x)$, where $D = d/dx$ and $P$ is a polynomial. Since
  $P(D)\,e^{rx} = P(r)\,e^{rx}$, each root of the characteristic equation $P(r) = 0$ gives a solution
  of the homogeneous equation. A root of multiplicity $m$ gives
  $e^{rx}, x e^{rx}, \dots, x^{m-1} e^{rx}$, and a pair $\alpha \pm i\beta$ gives
  $e^{\alpha x} \cos \beta x$ and $e^{\alpha x} \sin \beta x$.

  If $f$ is an exponential times a polynomial $q$, move the exponential to the front:
  $$\frac{1}{P(D)} \left( e^{ax} q(x) \right) = e^{ax} \, \frac{1}{P(D + a)} \, q(x).$$
  Then expand in powers of $D$, as far as the degree of $q$. If $P(a) = 0$ there is resonance, and
  each factor $1/D$ integrates once. A cosine or sine is the real or imaginary part of an exponential.

  For example, $y'' - y = x e^{2x}$ has $P(D + 2) = 3 + 4D + D^2$, whose reciprocal starts with
  $1/3 - 4D/9$. So $y_p = e^{2x} (x/3 - 4/9)$, and the roots $\pm 1$ add $C_1 e^x + C_2 e^{-x}$.

  For any other $f$, vary the parameters. If $y_1$ and $y_2$ solve $y'' + by' + cy = 0$ and
  $W = y_1 y_2' - y_1' y_2$ is not zero, then $y'' + by' + cy = f$ has the solution
  $$y_p = -y_1 \int \frac{y_2 f}{W} \, dx + y_2 \int \frac{y_1 f}{W} \, dx.$$

  Apply conditions last, to the whole general solution. Initial conditions always pick out exactly
  one solution; boundary conditions may leave one, none or infinitely many.

exercises:
  - id: distinct-roots
    problem: y'' + y' - 12y = 0
    points: 1

  - id: repeated-root
    problem: 4y'' - 12y' + 9y = 0
    points: 1
    hints:
      - A second-order equation needs two independent solutions.

  - id: irrational-roots
    problem: y''' - 3y'' + y' + y = 0
    points: 2
    hints:
      - An integer root of the characteristic polynomial divides its constant term.

  - id: damped-spring
    text: |
      A mass on a damped spring is pulled aside and let go from rest. Find its displacement $x$ at
      time $t$.
    problem: x'' + 4x' + 13x = 0, x(0) = 3, x'(0) = 0
    points: 2

  - id: superposition
    problem: y'' - y' - 2y = 4x^2 + 8e^(3x)
    points: 3
    hints:
      - Treat the two terms on the right separately, and add the results.

  - id: resonance
    text: An undamped oscillator at rest is driven at its own frequency. Find the motion.
    problem: y'' + 9y = 12 cos(3x), y(0) = 0, y'(0) = 0
    credit: {misses-forcing: 0}
    points: 3
    hints:
      - The right side is the real part of $12 e^{3ix}$.
      - Compare $3i$ with the roots of the characteristic equation.

  - id: parameter
    text: Find the general solution. Which values of the constant $a$ need separate treatment?
    problem: y'' - 4y = e^(a x)
    points: 4
    hints:
      - Look at what you divide by.

  - id: boundary-none
    problem: y'' + 4y = 4x, y(0) = 0, y(pi) = 0
    points: 3

  - id: boundary-many
    problem: y'' + 4y = 3 sin x, y(0) = 0, y(pi) = 0
    points: 3
    hints:
      - Write both conditions as equations for the constants before you solve either.

  - id: variation
    text: Find the general solution for $x > 0$ by variation of parameters.
    problem: y'' + 4y' + 4y = e^(-2x)/x^2
    method: variation
    points: 4

  - id: double-resonance
    problem: y^(4) + 2y'' + y = 24x sin x
    credit: {misses-forcing: 0}
    points: 5
    hints:
      - The characteristic polynomial is a square.
      - After the shift by $i$, take out every factor $D$ before you expand the rest.
