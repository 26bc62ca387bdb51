format: 1
title: "Week 5: Populations and phase lines"
secret: public example, change me (week 5)
markup: markdown
methods: [integrating-factor]

introduction: |
  Type each equilibrium with its label, and a semicolon before the next, as in "y = 0 unstable; y = 2 stable".

notes: |
  An **equilibrium** of the autonomous equation $y' = f(y)$ is a zero of $f$. Between two zeros, $f$ keeps its
  sign, so every solution there rises or falls from one towards the other. Mark the zeros on a line, and draw an
  arrow in each interval: that is the *phase line*. An equilibrium is

  - **stable** if both arrows point to it,
  - **unstable** if both point away, and
  - **semistable** otherwise.

  Where $f'(y) \ne 0$ its sign decides, and negative means stable. All this needs no formula for the solutions.

  A population whose rate of growth is proportional to its size, $P' = rP$, grows exponentially. If its food
  suffices for at most $K$, the *logistic* equation $P' = rP (1 - P/K)$ is a better model. It is separable, and
  partial fractions give the integral. The population grows fastest at $P = K/2$.

  A constant harvest $h$ lowers the graph of $f$. The two equilibria then move towards each other, meet, and
  vanish. Such a change in the phase line is a *bifurcation*.

  **Example.** The equation $P' = P (4 - P) - 3 = -(P - 1)(P - 3)$ has the equilibria 1 and 3. The right side is
  positive only between them, so 1 is unstable and 3 is stable. A population that starts below 1 dies out, and any
  larger one approaches 3.

exercises:
  - id: bacteria
    text: A culture of <<N>> bacteria triples in 2 hours. It has $P(t)$ bacteria after $t$ hours.
    problem: dP/dt = k P, P(0) = N, P(2) = 3N
    parameters:
      N: [400, 500]
    parts:
      - {task: number, text: "How many are there after 5 hours?", expect: P(5), digits: 3, points: 2}
      - {task: number, text: "When are there a million?", expect: t, when: P(t) = 1000000, unit: h, digits: 3, points: 2}

  - id: threshold
    task: equilibria
    text: A population dies out if it is too small, and is limited by its food. Find the equilibria, and classify them.
    problem: y' = y (y - a)(5 - y)
    classify: true
    parameters:
      a: 1..3
    points: 2
    solutions: shown
    hints:
      - Find the sign of the right side in each of the four intervals.

  - id: semistable
    task: equilibria
    problem: y' = y^2 (y^2 - a)
    classify: true
    parameters:
      a: [1, 2, 4]
    points: 2
    hints:
      - At a double zero the derivative says nothing. Look at the signs on both sides.

  - id: lake
    text: |
      A lake can feed <<K>> fish, and is stocked with 200. They multiply logistically, at the rate <<r>> a year
      while they are few. Let $P(t)$ be their number after $t$ years.
    problem: dP/dt = r P (1 - P/K), P(0) = 200
    parameters:
      K: [1000, 2000]
      r: 0.4..0.5 step 0.1
    solutions: shown
    parts:
      - task: model
        points: 2
        explanation: |
          While the fish are few, they multiply at the rate $<<r>> P$. The factor $1 - P/<<K>>$ slows that down, and
          stops it when the lake is full.
      - task: solve
        text: Find the number of fish at any time.
        method: separable
        digits: 3
        points: 3
        hints:
          - Separate the variables, and use partial fractions.
      - task: number
        text: When does the population grow fastest?
        expect: t
        when: P(t) = K/2
        unit: years
        digits: 3
        points: 2
        explanation: |
          The right side is a parabola in $P$ with the zeros 0 and <<K>>, so it is largest halfway between them.

  - id: harvest
    text: Fish, counted in thousands, grow logistically and are caught at a constant rate.
    problem: dP/dt = P (6 - P) - h, P(0) = P0
    parameters:
      h: [5, 8]
      P0: [3/2, 3]
    parts:
      - {task: equilibria, classify: true, points: 2}
      - task: choice
        text: What becomes of this population?
        choices:
          It dies out: P0 (6 - P0) < h
          It settles at a positive size: P0 (6 - P0) > h
        points: 1
        explanation: |
          At the start $P' = <<P0 (6 - P0) - h>>$. A rising population stops at the stable equilibrium. One that
          falls from below the unstable equilibrium never stops.

  - id: collapse
    text: Now the catch is any positive $H$ below a limit.
    problem: dP/dt = P (2a - P) - H, H < a^2
    parameters:
      a: [2, 4]
    parts:
      - {task: equilibria, points: 2}
      - task: written
        text: Why is it risky to catch nearly <<a^2>> thousand fish a year?
        points: 2
        explanation: |
          As $H$ approaches <<a^2>>, the stable and the unstable equilibrium both approach <<a>>. One bad year then
          pushes the population below the unstable one, and it dies out.
