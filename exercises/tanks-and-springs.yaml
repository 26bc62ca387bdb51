format: 1
title: Tanks and coupled springs
secret: public example, change me (tanks and springs)

introduction: |
  Type one equation for each unknown, with commas between them. Leave the units out.

notes: |
  In a well-stirred tank of volume $V$ that holds the amount $x$ of salt, the concentration is $x/V$. A pipe
  that leaves it with the flow $r$ therefore carries away $r x/V$ in each unit of time. Write one balance for
  each tank: the rate of change is what flows in, less what flows out. What leaves one tank through a pipe
  enters the next, so the same term appears in two equations, with opposite signs. If nothing enters or leaves
  the whole, the total is constant, and 0 is an eigenvalue.

  A spring of stiffness $k$ between masses at $x$ and $y$ pulls the first with the force $k(y - x)$, and the
  second with the opposite force. Without friction, Newton's law gives a system $X'' = AX$. Look for motions in
  which all masses swing with one frequency, the normal modes:
  $$X = (a \cos \omega t + b \sin \omega t) \, v, \quad Av = -\omega^2 v.$$
  Every free motion is a sum of these. A force of the frequency $\Omega$ adds a motion $c \cos \Omega t$, where
  $(A + \Omega^2 I) c$ cancels the force, unless $\Omega$ is the frequency of a mode.

  Example. Two unit masses hang between two walls on three springs of stiffness 1:
  $$x'' = -2x + y, \quad y'' = x - 2y.$$
  With $v = (1, 1)$ the middle spring is never stretched, and $\omega^2 = 1$. With $v = (1, -1)$ the masses
  move against each other, and $\omega^2 = 3$. If they start at rest from $x = 2$ and $y = 0$, then
  $x = \cos t + \cos \sqrt{3} t$ and $y = \cos t - \cos \sqrt{3} t$.

exercises:
  - id: cascade
    text: |
      Fresh water runs at 10 L/min into a tank of 100 L, from there into a tank of 200 L, and out of that. At the
      start, the first holds <<s>> kg of salt and the second none. After $t$ minutes they hold $x$ and $y$ kg.
    problem: x' = -x/10, y' = x/10 - y/20, x(0) = s, y(0) = 0
    parameters:
      s: [10, 25]
    range: 0..80
    solutions: shown
    parts:
      - task: solve
        text: Find the salt in each tank at any time.
        points: 3
        hints:
          - The first equation can be solved alone.
      - task: value
        text: How much does each tank hold after a quarter of an hour?
        at: 15
        tolerance: 0.01
        plot: false
        points: 1

  - id: exchange
    text: |
      Two tanks, of 50 L and 100 L, exchange brine at 10 L/min in each direction. At the start all <<3s>> kg of
      salt are in the smaller one. Find the amounts $x$ and $y$ in the two tanks after $t$ minutes.
    problem: x' = -x/5 + y/10, y' = x/5 - y/10, x(0) = 3s, y(0) = 0
    parameters:
      s: 2..4
    range: 0..20
    points: 3
    hints:
      - The sum $x + y$ does not change.

  - id: fed
    text: |
      Two tanks hold 100 L each. Brine brings <<3c>> kg of salt a minute into the first, in 30 L of water. The
      first passes 40 L/min to the second, which returns 10 L/min and drains the rest. They hold $x$ and $y$ kg of salt.
    problem: x' = 3c - 2x/5 + y/10, y' = 2x/5 - 2y/5
    parameters:
      c: [1, 2]
    parts:
      - task: equilibria
        text: Which amounts stay as they are, and do the others approach them?
        classify: true
        points: 2
      - task: solve
        points: 3

  - id: modes
    text: |
      Two unit masses are tied to the walls by springs of stiffness 1, and to each other by one of stiffness
      <<k>>. The first is pulled aside by 2, and both are let go. Find their displacements $x$ and $y$.
    problem: x'' = -(1 + k) x + k y, y'' = k x - (1 + k) y, x(0) = 2, y(0) = 0, x'(0) = 0, y'(0) = 0
    parameters:
      k: [4, 12]
    range: 0..4pi
    points: 4
    solutions: shown
    hints:
      - Add the two equations, and subtract them.

  - id: absorber
    text: |
      A machine at $x$ is shaken by a periodic force. A second mass at $y$ is tied to it, and tuned to the
      frequency of that force. Find the general motion, and see which of the two the force moves.
    problem: x'' = -5x + 2y + 2F cos(sqrt(2) t), y'' = 2x - 2y
    parameters:
      F: [1, 3]
    plot: false
    points: 4
    hints:
      - Try constant multiples of $\cos \sqrt{2} t$ for both unknowns.
