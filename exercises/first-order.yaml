format: 1
title: Separable and linear equations
secret: public example, change me (first order)

introduction: |
  Where a direction field is shown, sketch a few solutions on it before you calculate, and compare
  your formula with them afterwards. Give exact numbers.

notes: |
  The equation $y' = f(x, y)$ prescribes a slope at every point of the plane. A direction field
  shows these slopes as short strokes, and a solution is a curve that follows them. Where $f$ and
  $\partial f / \partial y$ are continuous, exactly one solution passes through each point, so two
  solutions never cross there. The general solution has one arbitrary constant, and an initial
  condition fixes it.

  An equation is separable if it has the form $y' = g(x) h(y)$. Divide by $h(y)$ and integrate:
  $$\int \frac{dy}{h(y)} = \int g(x) \, dx + C.$$
  The division loses the constant solutions, at the zeros of $h$, so look at those separately. When
  you solve for $y$, the initial condition decides the sign of a root. A solution may reach infinity
  at a finite $x$, even if the equation looks harmless.

  An equation is linear if it has the form $y' + p(x) y = q(x)$. Look for $y$ as a product $uv$:
  $$u'v + u (v' + pv) = q.$$
  Choose $v = e^{-\int p \, dx}$, which makes the bracket zero. What is left is $u' = q/v$, and
  one more integral gives $u$, with the arbitrary constant. It comes to the same to multiply the
  equation by the integrating factor $1/v$.

  Bernoulli's equation $y' + p(x) y = q(x) y^n$ yields to the same $v$. It leaves
  $u' = q v^{n-1} u^n$, which is separable. For $n > 0$ there is also the solution $y = 0$.

  Example. Solve $y' - y/x = x^2$ with $y(1) = 0$. Here $p = -1/x$, so $v = x$. Then $u' = x$, which
  gives $u = x^2/2 + C$ and $y = x^3/2 + Cx$. The condition says that $1/2 + C = 0$, so
  $$y = \frac{x^3 - x}{2}.$$
  To check it, substitute: $(3x^2 - 1)/2 - (x^2 - 1)/2 = x^2$.

exercises:
  - id: bell-curves
    problem: y' + a x y = 0
    parameters:
      a: [2, 4, 6, 8]
    method: separable
    field: true
    range: -2..2
    points: 1
    solutions: shown
    hints:
      - Bring everything with $y$ to one side, and everything with $x$ to the other.

  - id: power-forcing
    problem: x y' + a y = (a + b) x^b
    parameters:
      a: 2..4
      b: [2, 3]
    method: linear
    range: 1/2..2
    points: 2
    solutions: shown
    hints:
      - Divide by $x$ before you read off $p$ and $q$.

  - id: lower-branch
    problem: y' = a x/y, y(0) = -b
    parameters:
      a: [2, 3]
      b: 1..3
    method: separable
    field: true
    range: -2..2
    points: 2
    hints:
      - A square root has two signs. Find the initial point in the direction field.

  - id: cooling
    text: |
      Tea at <<b>> degrees is left in a room at <<a>> degrees. Its temperature $T$ falls at a rate
      proportional to the difference. Find $T$ after $t$ minutes.
    problem: dT/dt = -(T - a)/10, T(0) = b
    parameters:
      a: [18, 20, 22]
      b: [85, 90]
    range: 0..40
    points: 2
    hints:
      - Which equation does the difference $T - <<a>>$ satisfy?

  - id: tangent-coefficient
    problem: y' + y tan x = a cos^2 x, y(0) = b
    parameters:
      a: 2..4
      b: [-1, 1]
    method: linear
    range: -3/2..3/2
    points: 3
    hints:
      - To integrate $\tan x$, write it as a quotient whose numerator is nearly the derivative of its denominator.

  - id: blow-up
    text: Solve the initial value problem. For yourself, find the interval on which the solution exists.
    problem: y' = 2a x (1 + y^2), y(0) = 0
    parameters:
      a: 2..5
    method: separable
    field: true
    range: -1/2..1/2
    points: 3
    hints:
      - The integral in $y$ is an inverse trigonometric function.

  - id: logistic
    text: |
      A lake can feed <<K>> thousand fish, and is stocked with 3 thousand. Find the number $y$ of
      fish, in thousands, after $t$ years.
    problem: dy/dt = r y (1 - y/K), y(0) = 3
    parameters:
      K: [4, 5]
      r: 1..3
    method: separable
    field: true
    range: 0..3
    points: 3
    hints:
      - Separate the variables, and use partial fractions.

  - id: brine
    text: |
      A large tank holds <<V>> litres of pure water. Brine with <<c>> grams of salt in each litre flows
      in at 3 litres a minute, and the stirred mixture flows out at 2 litres a minute. Find the mass
      $m$ of salt in the tank, in grams, after $t$ minutes.
    problem: dm/dt = 3c - 2m/(V + t), m(0) = 0
    parameters:
      V: [10, 20]
      c: 2..4
    method: linear
    range: 0..30
    points: 4
    hints:
      - The equation is linear. Keep $<<V + t>>$ together, and do not expand its powers.

  - id: bernoulli
    problem: y' + y = c (b - 1) e^(b x) y^2
    parameters:
      b: [3, 4]
      c: 1..3
    method: bernoulli
    plot: false
    points: 4
    hints:
      - Solve $v' + v = 0$ first, and put $y = uv$.
