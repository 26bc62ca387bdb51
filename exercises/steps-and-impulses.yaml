format: 1
title: "Week 11: Steps, impulses and convolution"
secret: public example, change me (week 11)
markup: markdown

introduction: |
  Give each answer with steps or in cases. Type

  - a step as H(t - 1) or u(t - 1),
  - cases as {t for t < 1; 1 otherwise}, and
  - an integral as integrate(sin(t - v) f(v), v, 0, t).

notes: |
  The **unit step** $H(t - a)$ is $0$ before $a$ and $1$ after it. A function in cases is its first piece, plus a step
  times what it gains at each junction:
  $$\begin{cases} t & t < 1 \\ 1 & t > 1 \end{cases} \; = \; t - (t - 1) H(t - 1).$$
  By the **second shift**, $f(t - a) H(t - a)$ has the transform $e^{-as} F(s)$. So write what multiplies a step in
  terms of $t - a$ before you transform it. On the way back, invert the fraction without its exponential, and then
  shift.

  The **unit impulse** $\delta(t - a)$ is the limit of ever shorter pulses of area $1$, and has the transform $e^{-as}$.
  In $m y'' + c y' + k y = J \delta(t - a)$ it leaves $y$ continuous, and makes $y'$ jump by $J/m$. In an equation of the
  first order, $y$ itself jumps.

  The **convolution** $\int_0^t f(t - v) g(v) \, dv$ has the transform $F(s) G(s)$. So the response from rest to any
  force is its convolution with the response to a unit impulse. An equation with the unknown under such an integral
  is solved by the transform too.

  **Example.** For $y'' + y = H(t - 1)$ with $y(0) = y'(0) = 0$,
  $$Y = \frac{e^{-s}}{s(s^2 + 1)} = e^{-s} \left( \frac{1}{s} - \frac{s}{s^2 + 1} \right).$$
  The bracket is the transform of $1 - \cos t$. By the second shift, $y = (1 - \cos(t - 1)) H(t - 1)$.

exercises:
  - id: shifts
    parameters:
      a: [2, 3]
    solutions: shown
    parts:
      - task: laplace
        function: t H(t - a)
        points: 2
        hints:
          - Write $t$ as $(t - <<a>>) + <<a>>$.
      - {task: inverse-laplace, function: e^(-a s)/(s (s + 1)), points: 2}

  - id: switch
    text: |
      A coil of 1 H and a resistor of 2 Ω carry no current until a battery of 12 V is switched in, after <<a>> seconds.
      Let $y(t)$ be the current in amperes.
    problem: y' + 2y = 12 H(t - a), y(0) = 0
    parameters:
      a: [2, 3]
    solutions: shown
    parts:
      - task: model
        points: 2
        explanation: |
          The voltages $y'$ across the coil and $2y$ across the resistor add up to that of the source, which is 0
          before the time <<a>> and 12 after it.
      - {task: transform, points: 1}
      - {task: solve, text: Find the current., method: laplace, unit: A, points: 2}

  - id: pulse
    problem: y'' + y = 1 - H(t - a), y(0) = 0, y'(0) = 0
    method: laplace
    parameters:
      a: [pi/2, pi, 2pi]
    points: 3
    solutions: shown
    hints:
      - Invert the fraction without its exponential first, and then shift.

  - id: ramp
    problem: "y' + y = {t for 0 < t < a; a for t > a}, y(0) = 0"
    method: laplace
    parameters:
      a: [1, 2]
    points: 3
    hints:
      - The forcing is the difference of two ramps.

  - id: doses
    text: |
      A patient takes <<D>> mg of a drug, and the same dose again after 6 hours. The body removes it at the rate of a
      quarter of the amount in each hour. Let $y(t)$ be the amount in mg after $t$ hours.
    problem: y' + y/4 = D delta(t - 6), y(0) = D
    parameters:
      D: [200, 400]
    parts:
      - {task: solve, text: Find the amount at any time., method: laplace, unit: mg, points: 3}
      - {task: number, text: "How much is left after 12 hours?", expect: y(12), unit: mg, digits: 3, points: 1}

  - id: hammer
    text: A swinging mass is struck by a hammer at the time $\pi$. Find its motion.
    problem: y'' + 4y = J delta(t - pi), y(0) = 1, y'(0) = 0
    method: laplace
    parameters:
      J: [2, 4]
    points: 3

  - id: any-force
    text: Write the response to any force $f$ as a convolution.
    problem: y'' + k^2 y = f(t), y(0) = 0, y'(0) = 0
    parameters:
      k: [2, 3]
    points: 3
    hints:
      - Find the response to an impulse first.

  - id: volterra
    problem: y(t) = a t + integrate(sin(t - v) y(v), v, 0, t)
    method: laplace
    parameters:
      a: [2, 3, 6]
    points: 4
    hints:
      - The integral is a convolution.
