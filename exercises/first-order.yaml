format: 1
title: "Week 2: Separable and linear equations"
secret: public example, change me (week 2)
markup: markdown
methods: [integrating-factor]

introduction: |
  Where a direction field is shown, sketch a few solutions on it before you calculate, and compare
  your formula with them afterwards. Give exact numbers.

notes: |
  An equation is **separable** if it has the form $y' = g(x) h(y)$. Divide by $h(y)$ and integrate:
  $$\int \frac{dy}{h(y)} = \int g(x) \, dx + C.$$
  The division loses the constant solutions, at the zeros of $h$, so look at those separately. When
  you solve for $y$, the initial condition decides the sign of a root.

  An equation is **linear** if it can be written as $y' + p(x) y = q(x)$.

  1. Divide by the coefficient of $y'$, and read off $p$.
  2. Multiply by the *integrating factor* $\mu = e^{\int p \, dx}$. The left side is then $(\mu y)'$.
  3. Integrate both sides, with a constant, and divide by $\mu$.

  If the last integral has no elementary formula, keep it, and start it at the point of the condition.

  The solution of an initial value problem lives on one interval about its initial point. For a linear equation
  that interval reaches at least to the nearest points at which $p$ or $q$ is not continuous. A solution of a
  nonlinear equation may reach infinity sooner, and where it does depends on the initial value.

  **Example.** Solve $xy' - y = x^3$ with $y(1) = 0$. Here $p = -1/x$, so $\mu = e^{-\ln x} = 1/x$ and
  $(y/x)' = x$. Then $y/x = x^2/2 + C$, and the condition gives $C = -1/2$:
  $$y = \frac{x^3 - x}{2}.$$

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

  - id: factor
    problem: x y' + a y = (a + b) x^b, x > 0
    parameters:
      a: [4, 5]
      b: [1, 2]
    solutions: shown
    parts:
      - task: integrating-factor
        points: 1
        hints:
          - Divide by $x$ before you read off $p$.
      - {task: solve, range: 1/2..2, points: 2}

  - id: constant-coefficient
    problem: y' + a y = 6 e^x, y(0) = 0
    parameters:
      a: [1, 2, 5]
    points: 2

  - id: tangent-coefficient
    problem: y' + y tan x = a cos^2 x, y(0) = 1
    parameters:
      a: 2..4
    range: -3/2..3/2
    points: 3
    hints:
      - To integrate $\tan x$, write it as a quotient whose numerator is nearly the derivative of its denominator.

  - id: blow-up
    problem: y' = 2x y^2, y(0) = 1/a^2
    parameters:
      a: 2..4
    parts:
      - {task: solve, method: separable, points: 2}
      - task: interval
        points: 2
        hints:
          - Where does the denominator of your solution vanish?

  - id: between-poles
    task: interval
    problem: y' + y/(x - a) = 1/x, y(1) = 2
    parameters:
      a: 3..5
    points: 2
    hints:
      - You need not solve it. Where are the coefficient and the right side continuous?

  - id: kept-integral
    text: Solve the problem. Keep the integral that has no formula, and type it as in integrate(e^(s^2), s, 0, x).
    problem: y' + 2x y = 1, y(0) = a
    parameters:
      a: 1..3
    field: true
    points: 3
