format: 1
title: Asymptotic series
secret: public example, change me (asymptotic series)

introduction: |
  Take $x > 0$. Give only the series that is asked for, and leave out exponentially small additions.

notes: |
  At an irregular singular point, and for most nonlinear equations, a series solution usually
  diverges. It is useful all the same: a solution $y$ has it as its asymptotic series if the error of
  each partial sum is, in the limit, of the size of the first term left out.

  The first term comes from a dominant balance. Put $y = c x^r$. Each term of the equation becomes a
  power of $x$, and the largest powers must cancel: the highest as $x \to \infty$, the lowest as
  $x \to 0$. Newton's polygon lists the possible balances. Give the term $x^\alpha y^\beta$ the point
  $(\alpha, \beta)$, give $y^{(l)}$ the point $(-l, 1)$, and add the points of the factors of a product.
  Each edge and each vertex of the convex hull of these points selects terms that may balance.
  Afterwards, check that the terms left out are really smaller.

  For the next term, put $y = c x^r + z$ with a smaller $z$, and balance again. The exponents usually
  go on in equal steps. Once you know the step, substitute a series with unknown coefficients.

  Solutions with the same series differ by exponentially small terms, which solve the equation
  linearised about it. The series together with these additions is called a transseries.

  A homogeneous linear equation has formal solutions
  $$y = e^{S(x)} \, x^\rho \, u(x),$$
  where $S$ is a finite sum of powers that grow, and $u = 1 + \dots$ is a series of powers that
  shrink. To find them, put $\varphi = y'/y$, so that $y''/y = \varphi' + \varphi^2$, and expand
  $\varphi$ by dominant balance as far as its term $\rho/x$. The terms before that one are $S'$. Then
  substitute $y$ to get an equation for $u$, and compare powers.

  Example. In $y' + y^2 = 1/x$ as $x \to \infty$, balancing $y^2$ with $1/x$ gives $y \sim \pm x^{-1/2}$,
  and $y'$, of size $x^{-3/2}$, is indeed smaller. Take the upper sign, and put $y = x^{-1/2} + z$. The
  largest terms left are $-x^{-3/2}/2 + 2 x^{-1/2} z = 0$, so $z \sim 1/(4x)$. One more round gives
  $$y \sim \frac{1}{x^{1/2}} + \frac{1}{4x} + \frac{3}{32 x^{3/2}} + \dots$$

exercises:
  - id: slow-forcing
    task: asymptotic
    problem: y' + a y = a/x
    terms: 4
    parameters:
      a: 2..5
    points: 2
    solutions: shown
    hints:
      - For large $x$, the derivative of a power is smaller than the power itself.

  - id: euler-series
    task: asymptotic
    problem: x^2 y' + y = x^k
    about: 0
    terms: 4
    parameters:
      k: 2..5
    points: 2
    hints:
      - Write the equation as $y = <<x^k>> - x^2 y'$, and put each approximation into the right side.

  - id: dawson
    task: asymptotic
    problem: y' + a x y = a
    terms: 3
    parameters:
      a: 2..5
    points: 2
    hints:
      - Only odd powers of $1/x$ occur.

  - id: riccati
    task: asymptotic
    problem: y' = y^2 - a^2 x^2
    leading: a x
    terms: 3
    parameters:
      a: 1..4
    points: 3
    hints:
      - Put $y = <<a x>> + z$. Which term with $z$ is the largest?

  - id: fractional-powers
    task: asymptotic
    problem: y' + y^2 = a^2 x
    leading: a sqrt(x)
    terms: 3
    parameters:
      a: 1..4
    points: 3
    hints:
      - The first correction shows the step of the exponents, which is not a whole number.

  - id: painleve
    task: asymptotic
    problem: y'' = 6y^2 - 6a^2 x
    leading: -a sqrt(x)
    terms: 3
    parameters:
      a: 1..4
    points: 4
    hints:
      - The second derivative of each term drives the next one. Do not forget the square of the first correction.

  - id: modified-bessel
    task: asymptotic
    problem: x^2 y'' + x y' - (x^2 + k^2) y = 0
    leading: e^(-x)
    terms: 3
    parameters:
      k: 1..4
    points: 4
    solutions: shown
    hints:
      - Find $\rho$ first. With the right $\rho$, the largest term without a derivative drops out of the equation for $u$.

  - id: airy
    task: asymptotic
    problem: y'' = 9k^2 x y
    terms: 2
    parameters:
      k: 1..4
    points: 5
    hints:
      - In the equation for $\varphi$, the square is larger than the derivative.

  - id: irregular-origin
    task: asymptotic
    problem: x^3 y'' = k^2 y
    about: 0
    terms: 2
    parameters:
      k: 1..4
    points: 5
    hints:
      - Here $S$ is a negative power of $x$, and $u$ is a series in $\sqrt{x}$.
