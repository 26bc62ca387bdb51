format: 1
title: "Week 4: Exact equations and substitutions"
secret: public example, change me (week 4)
markup: markdown
methods: [integrating-factor]

introduction: |
  Decide first which kind of equation you have. An implicit answer, such as $x^2 + y^3 = C$, is
  as good as an explicit one.

notes: |
  The equation $P(x, y) + Q(x, y) \, y' = 0$ is **exact** if its left side is the derivative of some
  $F(x, y(x))$, that is, if $F_x = P$ and $F_y = Q$. Its solutions are then the curves $F = C$. On a
  rectangle, such an $F$ exists exactly when $P_y = Q_x$. To find it, integrate $P$ with respect to
  $x$. The constant of that integration is a function of $y$, and $F_y = Q$ determines it.

  An equation that is not exact may become so when it is multiplied by an integrating factor $\mu$.
  If $(P_y - Q_x)/Q$ depends on $x$ alone, there is a factor $\mu(x)$, and
  $$\frac{\mu'}{\mu} = \frac{P_y - Q_x}{Q}.$$
  Many other equations become separable or linear for a new unknown.

  - A **homogeneous** equation $y' = f(y/x)$: put $y = xu$, so that $xu' = f(u) - u$.
  - An equation $y' = f(ax + by)$: put $u = ax + by$, so that $u' = a + b f(u)$.
  - **Bernoulli's** equation $y' + p y = q y^n$: put $v = y^{1-n}$, so that $v' + (1 - n) p v = (1 - n) q$.
    For $n > 0$ there is also the solution $y = 0$.
  - **Riccati's** equation $y' = q_0 + q_1 y + q_2 y^2$ with a known solution $y_1$: put $y = y_1 + 1/u$, so that
    $u' + (q_1 + 2 q_2 y_1) u = -q_2$.

  **Example.** In $y^2 + 1 + (2xy + \cos y) \, y' = 0$ both $P_y$ and $Q_x$ are $2y$, so it is exact.
  Integrating $P$ gives $F = xy^2 + x + h(y)$. Now $F_y = 2xy + h'(y)$ must be $Q$, so
  $h = \sin y$, and the solutions are
  $$xy^2 + x + \sin y = C.$$

exercises:
  - id: potential
    task: formula
    text: Find a function $F(x, y)$ with $F_x = <<2a x y>> + 1$ and $F_y = <<a x^2>> + \cos y$.
    expect: a x^2 y + x + sin(y)
    up-to: constant
    parameters:
      a: [2, 3]
    points: 1
    explanation: |
      Integrating $F_x$ by $x$ gives $<<a x^2 y + x>> + h(y)$. Its derivative by $y$ must be $F_y$, so $h$ has the
      derivative $\cos y$.

  - id: exact
    problem: 2x y + a + (x^2 + 3y^2) y' = 0
    parameters:
      a: 2..4
    method: exact
    points: 2
    solutions: shown
    hints:
      - Compare $P_y$ with $Q_x$.

  - id: made-exact
    problem: 3x y + a y^2 + (x^2 + a x y) y' = 0
    parameters:
      a: [1, 2]
    solutions: shown
    parts:
      - task: integrating-factor
        points: 2
        hints:
          - There is one that depends on $x$ alone.
      - {task: solve, method: integrating-factor, plot: false, points: 2}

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

  - id: parallel-isoclines
    problem: y' = (k^2 x + y)^2
    parameters:
      k: 2..5
    method: linear-argument
    range: -1/4..1/4
    points: 3
    hints:
      - Take what is squared as the new unknown.

  - id: bernoulli
    problem: y' + y = a x y^2, y(0) = 1/a
    parameters:
      a: [2, 3]
    method: bernoulli
    range: 0..4
    points: 3
    hints:
      - Put $v = 1/y$.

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

  - id: boat
    text: |
      A boat starts at $(<<a>>, 0)$ on the bank of a river, and always heads for the landing at the origin on the
      other bank. The current runs in the direction of $y$, exactly as fast as the boat moves through the water.
    problem: x y' = y - sqrt(x^2 + y^2), y(a) = 0, x > 0
    parameters:
      a: [2, 4]
    range: 0..a
    parts:
      - {task: solve, text: Find the path of the boat., method: homogeneous, points: 3}
      - task: written
        text: Does the boat reach the landing? Explain.
        points: 1
        explanation: |
          No. As $x$ tends to 0 the path tends to $y = <<a/2>>$, downstream of the landing. There the boat heads
          straight into the current, and stands still.
