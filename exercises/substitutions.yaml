format: 1
title: Exact equations and substitutions
secret: public example, change me (substitutions)

introduction: |
  Decide first which kind of equation you have. An implicit answer, such as $x^2 + y^3 = C$, is
  as good as an explicit one.

notes: |
  The equation $P(x, y) + Q(x, y) \, y' = 0$ is exact if its left side is the derivative of some
  $F(x, y(x))$, that is, if $F_x = P$ and $F_y = Q$. Its solutions are then the curves $F = C$. On a
  rectangle, such an $F$ exists exactly when $P_y = Q_x$. To find it, integrate $P$ with respect to
  $x$. The constant of that integration is a function of $y$, and $F_y = Q$ determines it.

  An equation that is not exact may become so when it is multiplied by an integrating factor $\mu$.
  If $(P_y - Q_x)/Q$ depends on $x$ alone, there is a factor $\mu(x)$, and
  $$\frac{\mu'}{\mu} = \frac{P_y - Q_x}{Q}.$$

  Many other equations become separable or linear for a new unknown $u$. If $y' = f(y/x)$, the
  equation is called homogeneous; put $y = xu$, so that $xu' = f(u) - u$. If $y' = f(ax + by)$, put
  $u = ax + by$, so that $u' = a + b f(u)$. An equation that is hard for $y(x)$ may be linear for the
  inverse function $x(y)$, whose derivative is $1/y'$.

  Riccati's equation $y' = q_0(x) + q_1(x) y + q_2(x) y^2$ can be solved once one solution $y_1$ is
  known: $y = y_1 + 1/u$ gives the linear equation $u' + (q_1 + 2 q_2 y_1) u = -q_2$.

  In Clairaut's equation $y = xy' + g(y')$, differentiate both sides to get
  $(x + g'(y')) \, y'' = 0$. The second factor gives a family of straight lines. The first gives
  their envelope, a singular solution that no value of the constant yields.

  Example. In $y^2 + 1 + (2xy + \cos y) \, y' = 0$ both $P_y$ and $Q_x$ are $2y$, so it is exact.
  Integrating $P$ gives $F = xy^2 + x + h(y)$. Now $F_y = 2xy + h'(y)$ must be $Q$, so
  $h = \sin y$, and the solutions are
  $$xy^2 + x + \sin y = C.$$

exercises:
  - id: exact-polynomial
    problem: 2x y + a + (x^2 + 3b y^2) y' = 0
    parameters:
      a: 2..4
      b: [1, 2]
    method: exact
    points: 2
    solutions: shown
    hints:
      - Compare $P_y$ with $Q_x$.

  - id: exact-mixed
    problem: e^x sin y + 2a x + (e^x cos y + b) y' = 0
    parameters:
      a: 1..3
      b: [2, 3]
    method: exact
    points: 2
    hints:
      - Leave the answer implicit.

  - id: homogeneous-exponential
    problem: x y' = y + a x e^(-y/x)
    parameters:
      a: 2..5
    method: homogeneous
    field: true
    range: 1..4
    points: 2
    solutions: shown
    hints:
      - The slope is the same all along a ray from the origin. What does that suggest?

  - id: homogeneous-initial
    problem: x y y' = y^2 + a x^2, y(1) = b
    parameters:
      a: [1, 2]
      b: 2..4
    method: homogeneous
    range: 1..4
    points: 3
    hints:
      - Divide by $xy$, and write the right side in terms of $y/x$.

  - id: parallel-isoclines
    problem: y' = (k^2 x + y)^2
    parameters:
      k: 2..5
    method: linear-argument
    range: -1/4..1/4
    points: 3
    hints:
      - Take what is squared as the new unknown.

  - id: inverse-function
    problem: (x + 2a y^3) y' = y
    parameters:
      a: 1..4
    method: exchanged
    points: 3
    hints:
      - Write the equation for $dx/dy$.

  - id: integrating-factor
    problem: y^3 + y + a x + a + (3y^2 + 1) y' = 0
    parameters:
      a: 2..5
    method: integrating-factor
    points: 4
    hints:
      - There is an integrating factor that depends on $x$ alone.

  - id: riccati
    problem: x y' = y + y^2 - a^2 x^2
    text: |
      One solution is a multiple of $x$. Find it, and then the general solution.
    parameters:
      a: 2..5
    method: riccati
    range: -1..1
    points: 4
    hints:
      - Substitute $y = kx$, and compare the powers of $x$.

  - id: clairaut
    text: Find the general solution. For yourself, find the curve that all its members touch.
    problem: y = x y' + a y'^2
    parameters:
      a: [-3, -2, 2, 3]
    method: clairaut
    range: -6..6
    points: 3
    hints:
      - Differentiate the equation, and factor the result.
