format: 1
title: "Week 14: Power series"
secret: public example, change me (week 14)
markup: markdown

introduction: |
  Type a series as the sum of its first terms, with fractions and not decimals. A general solution
  needs its arbitrary constants, as in $A (1 + x^2 + \dots) + B (x + x^3 + \dots)$.

  Type a recurrence as in a(n + 2) = a(n)/(n + 1).

notes: |
  A point $x_0$ is an ordinary point of $y'' + p(x) y' + q(x) y = f(x)$ if $p$, $q$ and $f$ have power
  series about it. Then so has every solution:
  $$y = \sum_{n=0}^{\infty} a_n (x - x_0)^n.$$
  This series converges at least as far as the nearest singular point of $p$, $q$ or $f$ in the complex
  plane. Its first two coefficients are $a_0 = y(x_0)$ and $a_1 = y'(x_0)$.

  To find the others, substitute the series and compare the coefficients of each power. For
  $x_0 = 0$, the coefficient of $x^n$ is $(n + 2)(n + 1) a_{n+2}$ in $y''$, it is $n a_n$ in $xy'$, and it
  is $a_{n-1}$ in $xy$. The result is a recurrence, which gives each coefficient from earlier ones. If
  $a_0$ and $a_1$ are left free, collecting their multiples gives two independent solutions. For
  another $x_0$, put $t = x - x_0$ first, also in the coefficients of the equation.

  A nonlinear equation is treated in the same way, but its series have to be multiplied: the
  coefficient of $x^n$ in $y^2$ is $a_0 a_n + a_1 a_{n-1} + \dots + a_n a_0$. You may instead
  differentiate the equation again and again, and use $a_n = y^{(n)}(x_0)/n!$.

  A series also gives numbers. Add its terms at the point until those left out are well below the
  tolerance. If the terms alternate in sign and shrink, the error is less than the first one left
  out. Far from $x_0$, go in stages: sum $y$ and $y'$ at a nearer point, and start a new series there.

  Example. For $y'' + xy' + y = 0$ the coefficient of $x^n$ is
  $(n + 2)(n + 1) a_{n+2} + (n + 1) a_n = 0$, so $a_{n+2} = -a_n/(n + 2)$, and
  $$y = a_0 \left( 1 - \frac{x^2}{2} + \frac{x^4}{8} - \dots \right) + a_1 \left( x - \frac{x^3}{3} + \frac{x^5}{15} - \dots \right).$$
  With $y(0) = 1$ and $y'(0) = 0$, three terms give $y(1/2) \approx 0.8828$. The next term is
  $-x^6/48$, so the error is below $0.0004$.

exercises:
  - id: first-order
    task: series
    problem: y' = y + a x, y(0) = 1
    terms: 5
    parameters:
      a: [2, 3, 5, 7]
    range: -2..2
    points: 1
    solutions: shown
    hints:
      - The term with $x$ on the right changes only one of the equations for the coefficients.

  - id: airy
    problem: y'' = 6a x y
    parameters:
      a: [-1, 1]
    solutions: shown
    parts:
      - {task: recurrence, points: 2}
      - task: series
        terms: 8
        range: -3/2..3/2
        points: 2
        hints:
          - The recurrence links coefficients that are three places apart. What is $a_2$?

  - id: hermite
    problem: y'' - 2x y' + 2k y = 0, y(0) = 1, y'(0) = 0
    parameters:
      k: [4, 6]
    parts:
      - {task: recurrence, points: 2}
      - {task: series, terms: 7, range: -1..1, points: 2}
      - task: written
        text: Why is this solution a polynomial?
        points: 1
        explanation: |
          Since $c_1 = y'(0) = 0$, all odd coefficients vanish. The recurrence has the factor $n - <<k>>$, so the
          even ones vanish after $n = <<k>>$.

  - id: legendre
    task: series
    problem: (1 - x^2) y'' - 2x y' + k (k + 1) y = 0, y(0) = 1, y'(0) = 0
    terms: 7
    parameters:
      k: [1, 3, 5, 7]
    range: -1..1
    points: 3
    hints:
      - Do not divide by $1 - x^2$. The coefficient of $x^n$ in $x^2 y''$ is $n (n - 1) a_n$.

  - id: shifted-centre
    task: series
    problem: x y'' + 2a y = 0, y(1) = 1, y'(1) = 0
    terms: 5
    parameters:
      a: [-3, -2, 2, 3]
    range: 0..2
    points: 3
    hints:
      - With $t = x - 1$, the coefficient of $y''$ is $1 + t$.

  - id: stiffening-spring
    task: value
    text: |
      A spring grows stiffer with the time $x$. A mass on it is let go from rest at $y = <<b>>$. Where is it
      at the time $x = 1$?
    problem: y'' + a x y = 0, y(0) = b, y'(0) = 0
    at: 1
    tolerance: 0.001
    parameters:
      a: 2..4
      b: [1, 2]
    range: 0..3
    points: 3
    hints:
      - The series alternates, so the first term that you leave out bounds the error.

  - id: singular-point
    text: |
      Here 0 is not an ordinary point. Look for a solution $y = x^r (a_0 + a_1 x + \dots)$ with $a_0 \neq 0$. The lowest
      power of $x$ gives the *indicial equation* for $r$.
    problem: 2x y'' + y' + a y = 0
    parameters:
      a: [1, 3]
    parts:
      - {task: characteristic, points: 1}
      - {task: recurrence, exponent: 1/2, points: 2}
