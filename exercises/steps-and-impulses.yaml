format: 1
title: Steps and impulses
secret: public example, change me (steps and impulses)

introduction: |
  Give each answer with steps or in cases. Type a step as H(t - 1) or u(t - 1).

  Type cases as {t for t < 1; 1 otherwise}.

notes: |
  The unit step $H(t - a)$ is $0$ before $a$ and $1$ after it. So $H(t - a) - H(t - b)$ is a pulse from
  $a$ to $b$, and a function in cases is its first piece, plus a step times what it gains at each junction:
  $$\begin{cases} t & t < 1 \\ 1 & t > 1 \end{cases} \; = \; t + (1 - t) H(t - 1).$$
  Solve such a problem piece by piece. If the equation has order $n$ and no impulse, then
  $y, y', \dots, y^{(n-1)}$ are continuous. Their values at the end of one piece are the initial values of
  the next.

  The unit impulse $\delta(t - a)$ is the limit of ever shorter pulses of area $1$. Away from $a$ it is $0$.
  Integrating $m y'' + c y' + k y = J \delta(t - a)$ across $a$ shows that $y$ is continuous there, and that
  $y'$ jumps by $J/m$. In an equation of the first order, $y$ itself jumps. If an impulse acts at the
  point of the conditions, they hold just before it.

  With constant coefficients there is a shorter way. If $g(t)$ is the response from rest to $f(t)$, then
  the response to $f(t - a) H(t - a)$ is $g(t - a) H(t - a)$. Add one such term for each step or impulse.

  Example. For $y' + y = H(t - 1)$ with $y(0) = 2$, the first piece is $2e^{-t}$. The response from rest to
  the constant $1$ is $1 - e^{-t}$. So $y = 2e^{-t} + (1 - e^{-(t - 1)}) H(t - 1)$, which has a corner at
  $t = 1$.

exercises:
  - id: switch
    text: A battery is switched into a circuit at the time <<a>>. Find the current.
    problem: y' + 2y = 4 H(t - a), y(0) = 0
    method: piecewise
    parameters:
      a: 1..3
    field: true
    points: 2
    solutions: shown
    hints:
      - Nothing happens before the switch.

  - id: ramp
    problem: "y' + y = {t for 0 < t < a; a for t > a}, y(0) = 0"
    method: piecewise
    parameters:
      a: 1..3
    points: 3
    hints:
      - Solve the first piece. Its value at $<<a>>$ starts the second.

  - id: doses
    text: A drug leaves the blood at the rate $y$, and a second dose is given at the time <<a>>. Find the amount.
    problem: y' + y = 2 delta(t - a), y(0) = 2
    method: piecewise
    parameters:
      a: 1..3
    points: 2
    hints:
      - The amount jumps by the size of the dose.

  - id: hammer
    text: A mass on a spring is struck at the time $\pi$. Find its motion.
    problem: y'' + 4y = J delta(t - pi), y(0) = 1, y'(0) = 0
    method: piecewise
    parameters:
      J: [2, 4, 6]
    points: 3
    solutions: shown
    hints:
      - The position is continuous, and the velocity jumps.

  - id: shutter
    problem: "y' + {1 for t < a; 3 for t > a} y = 0, y(0) = 1"
    parameters:
      a: 1..2
    points: 3
    hints:
      - Here it is the coefficient that jumps. The solution is still continuous.

  - id: point-load
    text: A string between two walls carries a weight at <<a>>. Find its shape.
    problem: y'' = delta(x - a), y(0) = 0, y(4) = 0
    parameters:
      a: 1..3
    points: 3
    hints:
      - It is straight on both sides of the weight.

  - id: two-materials
    text: A wall has two layers, of which the second conducts heat <<k + 1>> times as well. Find the temperature.
    problem: ((1 + k H(x - 1)) y')' = 0, y(0) = 0, y(2) = 1
    parameters:
      k: 1..2
    points: 4
    hints:
      - The flow of heat, which is the conductivity times $y'$, is the same in both layers.
