format: 1
title: First integrals
secret: public example, change me (first integrals)

introduction: |
  A first integral is never unique, and any one will do. Check yours by differentiating it along a
  solution.

notes: |
  A first integral of $P + Q y' = 0$ is a function $F(x, y)$ that is not constant, but keeps its
  value along each solution. So the solutions lie on the level curves $F = C$. With the derivation
  $$D = Q \frac{\partial}{\partial x} - P \frac{\partial}{\partial y}$$
  this says that $DF = 0$. Any function of $F$ is a first integral too. If you can solve the equation,
  solve the result for its constant, and you have one.

  For an equation of the second order, a first integral may depend on $y'$ as well. If $x$ does not
  occur, take $v = y'$ as a function of $y$. Then $y'' = v \, dv/dy$, and the order drops to one. For
  $y'' = f(y)$ this gives the energy, $y'^2/2 - \int f(y) \, dy$.

  If $P$ and $Q$ are polynomials, Lagutinsky's method decides whether there is a rational first
  integral $A/B$ in which $A$ and $B$ have degree at most $N$. List the monomials up to that degree,
  $1, y, x, y^2, xy, x^2, \dots$; there are $n = (N + 1)(N + 2)/2$ of them. They are the first row of a
  square matrix, and each further row is $D$ of the row above. On a solution $A - CB = 0$ is a linear
  relation between the monomials, and applying $D$ shows that every row obeys it. So the determinant
  $\Delta_n$ vanishes identically. The converse is true as well, and the coefficients of the relation,
  which are ratios of minors, are then constants or first integrals.

  By hand it is often quicker to look for invariant curves: polynomials $A$ with $DA = KA$ for some
  polynomial $K$, the cofactor. Cofactors add when polynomials are multiplied. So if $A$ and $B$ have
  the same cofactor, $D(A/B) = 0$.

  Example. For $xy' = y + 1$ we have $Dx = x$ and $Dy = y + 1$. With $N = 1$,
  $$\Delta_3 = \begin{vmatrix} 1 & y & x \\ 0 & y + 1 & x \\ 0 & y + 1 & x \end{vmatrix} = 0,$$
  so there is an integral of degree 1. The ratio of the minors that the first two rows give is
  $F = (y + 1)/x$. Indeed $y + 1$ and $x$ both have the cofactor 1.

exercises:
  - id: ellipses
    problem: a x + b y y' = 0
    parameters:
      a: [1, 4, 9]
      b: [5, 7]
    task: first-integral
    field: true
    range: -2..2
    points: 1
    solutions: shown
    hints:
      - Each term is the derivative of something.

  - id: cubic-curves
    problem: x^2 - a y + (y^2 - a x) y' = 0
    parameters:
      a: 1..4
    task: first-integral
    method: exact
    points: 2
    hints:
      - Test whether the equation is exact.

  - id: predator-prey
    text: |
      The numbers $x$ of hares and $y$ of lynxes change at the rates $<<x (a - y)>>$ and
      $<<y (x - b)>>$. Dividing one by the other removes the time. Find a function of $x > 0$ and $y > 0$
      that stays constant.
    problem: x (a - y) y' = y (x - b)
    parameters:
      a: 1..3
      b: [2, 4]
    task: first-integral
    method: separable
    points: 3
    hints:
      - Divide by $xy$.

  - id: pendulum
    text: |
      The angle $y$ of a pendulum obeys this equation. Find a function of $y$ and $y'$ that stays
      constant as it swings.
    problem: y'' + k^2 sin y = 0
    parameters:
      k: 2..5
    task: first-integral
    points: 2
    hints:
      - Multiply the equation by $y'$.

  - id: quadratic-drag
    problem: y'' + a y'^2 + 2a^2 y = 0
    parameters:
      a: 1..4
    task: first-integral
    points: 4
    hints:
      - As a function of $y$, the square of $y'$ satisfies a linear equation.

  - id: pencil-of-lines
    text: Show that Lagutinsky's determinant $\Delta_3$ vanishes, and find a first integral.
    problem: (x - a) y' = y - b
    parameters:
      a: 1..3
      b: [-2, 4]
    task: first-integral
    degree: 1
    points: 2
    solutions: shown
    hints:
      - Work out $Dx$ and $Dy$, and apply $D$ once more.

  - id: parabolas
    text: The equation has a rational first integral of degree 2. Find a first integral.
    problem: x y' = 2y + a x
    parameters:
      a: [-3, -2, 2, 3]
    task: first-integral
    degree: 2
    points: 3
    hints:
      - Two straight lines through the origin are invariant. Compare their cofactors.

  - id: circles
    text: The equation has a rational first integral of degree 2. Find a first integral.
    problem: 2x y y' = y^2 - x^2 + a
    parameters:
      a: [-4, -1, 1, 4]
    task: first-integral
    degree: 2
    points: 4
    hints:
      - The line $x = 0$ is invariant. Look for a quadratic polynomial with the same cofactor.

  - id: three-curves
    text: The equation has a rational first integral of degree 3. Find a first integral.
    problem: x y' = y (a x y - 2)
    parameters:
      a: 2..5
    task: first-integral
    degree: 3
    points: 5
    hints:
      - Both axes are invariant, and so is one hyperbola $xy = c$.
      - Find whole multiples of the three cofactors that add up to zero.
