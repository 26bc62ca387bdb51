format: 1
title: "Week 1: Equations and their solutions"
secret: public example, change me (week 1)
markup: markdown
methods: [undetermined-coefficients, integrating-factor]

introduction: |
  No method of solution is needed yet: differentiate, substitute and integrate. Give exact numbers
  unless a question asks for a decimal.

notes: |
  A *differential equation* relates an unknown function to its derivatives. Three things about it decide
  which methods apply.

  - Its **order** is that of the highest derivative in it.
  - It is **linear** if the unknown and its derivatives occur only to the first power, each multiplied by a
    function of the variable alone. So $y'' + x^2 y = \sin x$ is linear, and $y y' = 1$ is not.
  - It is **autonomous** if the variable itself does not occur, as in $y' = y (1 - y)$.

  A *solution* is a function that makes both sides equal on an interval. To verify one, differentiate it and
  substitute. The general solution of an equation of order $n$ has $n$ arbitrary constants, and $n$ initial
  conditions fix them.

  The equation $y' = f(x, y)$ prescribes a slope at every point of the plane. A *direction field* shows these
  slopes as short strokes, and a solution is a curve that follows them. Where $f$ and
  $\partial f / \partial y$ are continuous, exactly one solution passes through each point.

  To turn a law into an equation, name the unknown and its unit, write "the rate of change" as its derivative,
  and write "is proportional to" as a constant factor. Then check the sign: should the quantity rise or fall?

  **Example.** For $y = C e^{-2x} + 3$ we have $y' = -2C e^{-2x}$, so $y' + 2y = 6$ whatever $C$ is. The
  condition $y(0) = 1$ says that $C + 3 = 1$, and so it picks out $y = 3 - 2e^{-2x}$.

exercises:
  - id: kinds
    task: classify
    solutions: shown
    parts:
      - {problem: x^2 y'' + x y' + 4y = sin x, points: 1}
      - {problem: y' = y (1 - y), aspects: [order, linear, autonomous], points: 1}
      - {problem: y''' + y y' = 0, points: 1}

  - id: verify-first
    task: verify
    problem: y' + a y = a x + a + 1, y(0) = b
    solution: x + 1 + C e^(-a x)
    parameters:
      a: [2, 3]
      b: [7, 9]
    points: 2
    solutions: shown

  - id: verify-second
    task: verify
    problem: y'' + k^2 y = 0, y(0) = 2, y'(0) = 3k^2
    solution: A cos(k x) + B sin(k x)
    parameters:
      k: [2, 3]
    points: 2
    hints:
      - Differentiate before you put $x = 0$.

  - id: exponent
    task: formula
    text: For which number $r$ is $y = e^{rx}$ a solution of $<<a>> y' + <<b>> y = 0$?
    expect: -b/a
    parameters:
      a: [2, 3]
      b: [5, 7]
    points: 1
    explanation: |
      Substituting gives $(<<a>> r + <<b>>) e^{rx} = 0$, and an exponential is never zero.

  - id: integrate
    problem: y' = x e^(-a x), y(0) = 1
    parameters:
      a: [2, 3]
    points: 2
    hints:
      - The right side does not hold $y$, so integrate it, by parts.

  - id: field
    text: Sketch the solution on the direction field. You need no formula for it.
    problem: y' = a - y, y(0) = 0
    parameters:
      a: [2, 3]
    range: 0..4
    plot: false
    parts:
      - task: choice
        text: What does the solution do as $x$ grows?
        field: true
        choices: [It grows without bound, It rises and levels off, It falls and levels off, It oscillates]
        expect: It rises and levels off
        points: 1
        explanation: |
          The slope is positive below the line $y = <<a>>$, and shrinks to zero as the solution comes near it.
      - task: written
        text: Explain why it can never cross the line $y = <<a>>$.
        points: 2
        explanation: |
          The constant $y = <<a>>$ is a solution itself. The slope and its derivative by $y$ are continuous, so only
          one solution passes through each point, and no other can meet this one.

  - id: ball
    text: |
      A ball is thrown straight up at <<v>> m/s from a balcony <<h>> m above the ground. Gravity accelerates it
      downwards at 9.8 m/s², and the air does not matter. Let $y(t)$ be its height in metres after $t$ seconds.
    problem: y''(t) = -9.8, y(0) = h, y'(0) = v
    parameters:
      v: [12, 15]
      h: [6, 10]
    range: 0..4
    solutions: shown
    parts:
      - task: model
        points: 2
        explanation: |
          The acceleration is $y''$, and it is negative because $y$ is measured upwards. The balcony gives the first
          height, and the throw the first velocity.
      - {task: solve, text: Find the height at any time., unit: m, points: 2}
      - task: number
        text: How high does the ball get?
        expect: y(t)
        when: y'(t) = 0
        unit: m
        digits: 3
        points: 1
        hints:
          - At the top its velocity is zero.
      - {task: number, text: "When does it hit the ground?", expect: t, when: y(t) = 0, unit: s, digits: 3, points: 1}
