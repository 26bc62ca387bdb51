format: 1
title: Green's functions and eigenvalues
secret: public example, change me (boundary problems)

introduction: |
  You may type xi, or another letter such as s, for $\xi$. If a problem has no Green's function,
  answer "none". The last exercises need a calculator.

notes: |
  Let $Ly = p(x) y'' + q(x) y' + r(x) y$ on $a \leq x \leq b$, with one homogeneous condition at each
  end. The Green's function $G(x, \xi)$ is the response to a unit impulse at $\xi$: as a function of
  $x$ it meets both conditions, and $LG = \delta(x - \xi)$. This means that $LG = 0$ on each side of
  $\xi$, that $G$ is continuous, and that $\partial G / \partial x$ jumps by $1/p(\xi)$ there. The
  sign of $L$ matters: $-y''$ and $y''$ have opposite Green's functions.

  Take solutions $u_1$ and $u_2$ of $Lu = 0$, other than zero, that meet the left and the right
  condition respectively. At a singular end, the condition may be just to stay bounded. With
  $W = u_1 u_2' - u_1' u_2$,
  $$G = \frac{u_1(x) \, u_2(\xi)}{p(\xi) W(\xi)} \text{ for } x \leq \xi, \qquad G = \frac{u_1(\xi) \, u_2(x)}{p(\xi) W(\xi)} \text{ for } x \geq \xi.$$
  Then $Ly = f$ has the solution $y = \int_a^b G(x, \xi) f(\xi) \, d\xi$. For end values other than zero,
  add the solution of $Ly = 0$ that takes them. If $u_1$ meets both conditions, then $W = 0$ and there
  is no Green's function; this is resonance. If $Lu = 0$ has no solutions in closed form, use power
  series for them.

  An eigenvalue is a number $\lambda$ for which $-y'' + V(x) y = \lambda y$ has a solution other than
  zero that meets both conditions. The eigenvalues form an increasing sequence, and the solution
  for the $k$-th has $k - 1$ zeros between the ends. To find them, take the solution that meets the left
  condition, with $\lambda$ as a letter or as a trial number, and ask when it meets the right one.
  That equation can be solved by bisection or by the secant method.

  Example. For $y'' = 0$ with $y'(0) = 0$ and $y(1) = 0$, take $u_1 = 1$ and $u_2 = x - 1$. Then
  $pW = 1$, so $G = \xi - 1$ for $x \leq \xi$, and $G = x - 1$ for $x \geq \xi$. With the same conditions,
  $-y'' = k^2 y$ has $y = \cos kx$, and $\cos k = 0$ gives the eigenvalues
  $\pi^2/4, 9\pi^2/4, \dots$

exercises:
  - id: string
    task: green
    problem: y'' = 0, y(0) = 0, y(L) = 0
    parameters:
      L: 2..5
    points: 2
    solutions: shown
    hints:
      - Both $u_1$ and $u_2$ are straight lines.

  - id: elastic-end
    task: green
    problem: -y'' = 0, y(0) = 0, y(1) + a y'(1) = 0
    parameters:
      a: 1..4
    points: 2
    hints:
      - Mind the sign of $p$.

  - id: quarter-wave
    task: green
    problem: y'' + k^2 y = 0, y(0) = 0, y(pi/(2k)) = 0
    parameters:
      k: 2..5
    points: 3
    hints:
      - Which solution vanishes at the right end? Look at the simplest ones first.

  - id: insulated-end
    task: green
    problem: y'' - k^2 y = 0, y'(0) = 0, y(1) = 0
    parameters:
      k: 2..5
    points: 3
    hints:
      - Hyperbolic functions of $<<k x>>$ and of $<<k (x - 1)>>$ fit the conditions best.

  - id: free-ends
    task: green
    problem: y'' + 9y = 0, y'(0) = 0, y'(pi) = 0
    points: 2
    hints:
      - Find $u_1$ and $u_2$, and work out their Wronskian before anything else.

  - id: singular-end
    task: green
    problem: x y'' + y' - m^2 y/x = 0, y(0) bounded, y(1) = 0
    parameters:
      m: 2..5
    points: 4
    hints:
      - Multiplied by $x$, this is a Cauchy-Euler equation. But take $p$ from the equation as it stands.

  - id: loaded-string
    text: A string carries a load that grows along it, and its right end is raised to the height <<b>>. Find its shape.
    problem: y'' = 6a x, y(0) = 0, y(1) = b
    credit: {misses-forcing: 0}
    parameters:
      a: [1, 2]
      b: 3..5
    points: 2
    hints:
      - Integrate twice, or use a Green's function and add a straight line.

  - id: overtone
    task: eigenvalue
    problem: -y'' = lambda y, y(0) = 0, y'(L) = 0
    index: 1
    tolerance: 0.001
    parameters:
      L: 2..5
    points: 2
    solutions: shown
    hints:
      - Write $\lambda = k^2$. Which solutions meet the left condition?

  - id: midpoint
    task: value
    problem: y'' = a x y, y(0) = 0, y(1) = 1
    at: 1/2
    tolerance: 0.001
    parameters:
      a: [2, 3, 4, 6]
    points: 3
    hints:
      - Find the series with $y(0) = 0$ and $y'(0) = 1$, and scale it to meet the other condition.

  - id: radiating-end
    task: eigenvalue
    problem: -y'' = lambda y, y(0) = 0, y'(1) + h y(1) = 0
    tolerance: 0.01
    parameters:
      h: 1..4
    points: 4
    hints:
      - With $\lambda = k^2$ you get an equation for $k$ that has its first positive root between $\pi/2$ and $\pi$.

  - id: sloping-well
    task: eigenvalue
    problem: -y'' + a x y = lambda y, y(0) = 0, y(1) = 0
    tolerance: 0.01
    parameters:
      a: [6, 8, 10, 12]
    points: 5
    credit: {imprecise: 20%}
    hints:
      - For a first guess, replace $<<a x>>$ by its mean over the interval.
      - For a trial $\lambda$, sum the series with $y(0) = 0$ and $y'(0) = 1$ at $x = 1$. Then interpolate between two trials.
