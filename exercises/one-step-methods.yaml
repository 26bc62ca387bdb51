format: 1
title: "Week 6: Numerical methods"
secret: public example, change me (week 6)
markup: markdown
methods: [integrating-factor]

introduction: |
  Give the number that the method yields, and not the value of the exact solution. Carry two more decimals than
  the answer needs.

notes: |
  A one-step method follows $y' = f(x, y)$ from a point $(x, y)$ to the next one, at $x + h$. Euler's method goes
  along the tangent: with $k_1 = f(x, y)$, the new value is $y + h k_1$.

  The slope changes on the way, so better methods sample it more than once. Heun's method takes the slope
  $k_2 = f(x + h, y + h k_1)$ at the end of Euler's step, and then goes to $y + h (k_1 + k_2)/2$. The midpoint
  method takes $k_2 = f(x + h/2, y + h k_1/2)$, and goes to $y + h k_2$. The classical Runge-Kutta method takes
  that $k_2$, then $k_3 = f(x + h/2, y + h k_2/2)$ and $k_4 = f(x + h, y + h k_3)$, and goes to
  $$y + \frac{h}{6} (k_1 + 2 k_2 + 2 k_3 + k_4).$$

  A method has the order $p$ if its error at a fixed point is about a constant times $h^p$. Euler's has the order
  1, the next two have the order 2, and the last has the order 4. So halving the step divides the error by
  about 2, 4 or 16. That holds only for short steps. For $y' = -ay$, each step of Euler's method multiplies $y$
  by $1 - ah$, so its values grow if $ah > 2$, although the solution decays.

  For a system, $y$ and the slopes are vectors. Finish each slope for all unknowns before you start the next.
  An equation of higher order is first written as a system.

  Example. For $y' = x + y$, $y(0) = 1$ and $h = 0.2$, the first slope is $k_1 = 1$, so Euler's method gives
  $y(0.2) \approx 1.2$. Heun's method adds $k_2 = 0.2 + 1.2 = 1.4$, and gives $1 + 0.1 (1 + 1.4) = 1.24$. The
  exact value is $2e^{0.2} - 1.2 = 1.2428$.

exercises:
  - id: euler
    task: approximate
    problem: y' = a x - y, y(0) = 1
    method: euler
    step: 0.25
    at: 1
    parameters:
      a: 2..4
    points: 2
    solutions: shown
    hints:
      - Each slope is taken at the start of its step, so the last one at $x = 0.75$.

  - id: compared
    text: Compare two methods with the exact solution.
    problem: y' = -2x y^2, y(0) = b
    parameters:
      b: [1, 2]
    step: 0.25
    at: 0.5
    tolerance: 0.0005
    solutions: shown
    parts:
      - {task: approximate, method: euler, points: 1}
      - {task: approximate, method: heun, points: 2}
      - {task: solve, points: 2, hints: Separate the variables.}

  - id: midpoint
    task: approximate
    problem: y' = x^2 + y^2, y(0) = b
    method: midpoint
    step: 0.25
    at: 0.5
    parameters:
      b: [0.8, 1]
    points: 2

  - id: runge-kutta
    task: approximate
    problem: y' = x - a y, y(0) = 1
    method: rk4
    step: 0.5
    at: 1
    tolerance: 0.0001
    parameters:
      a: [2, 3]
    points: 3

  - id: too-long
    task: approximate
    text: The solution of this problem decays. Approximate it at $x = 1$, and see what too long a step does.
    problem: y' = -a y, y(0) = 1
    method: euler
    step: 0.25
    at: 1
    parameters:
      a: [10, 12]
    points: 2

  - id: hailstone
    text: |
      A hailstone falls from rest, and the drag on it grows with the square of its velocity $v$, in m/s. Estimate $v$
      after 2 seconds.
    problem: dv/dt = 9.8 - k v^2, v(0) = 0
    parameters:
      k: 0.02..0.03 step 0.01
    at: 2
    tolerance: 0.01
    parts:
      - {task: approximate, method: euler, step: 0.5, points: 2}
      - {task: approximate, method: heun, step: 1, points: 2}
      - task: choice
        text: By about what factor does the error of Heun's method shrink if a short step is halved?
        choices: [two, four, eight, sixteen]
        expect: four
        points: 1
        explanation: |
          Heun's method has the order 2, so its error is about a constant times $h^2$.
