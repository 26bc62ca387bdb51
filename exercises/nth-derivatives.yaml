format: 1
title: The n-th derivative
secret: public example, change me (n-th derivatives)

introduction: |
  Give one formula, with no cases and no dots. You may use factorials, $(-1)^n$ and shifts by
  $n\pi/2$. Test it against the first derivatives before you hand it in.

notes: |
  A few functions keep their form when they are differentiated, so their derivative of any order $n$ can
  be written down:
  $$(e^{ax})^{(n)} = a^n e^{ax}, \qquad (\sin ax)^{(n)} = a^n \sin \left( ax + \frac{n\pi}{2} \right),$$
  $$\left( \frac{1}{x + a} \right)^{(n)} = \frac{(-1)^n \, n!}{(x + a)^{n+1}}.$$
  The cosine is shifted just as the sine is. To prove such a formula, check it for one $n$, and check
  that differentiating it replaces $n$ by $n + 1$.

  Other functions are brought to these. Split a rational function into partial fractions. Write a
  product or a power of sines and cosines as a sum. Differentiate a logarithm once, and then take
  $n - 1$ more derivatives of the result. Treat $e^{ax} \sin bx$ as the imaginary part of
  $e^{(a + ib)x}$, and write $a + ib$ in polar form before you raise it to the power $n$.

  For a product there is Leibniz's rule,
  $$(uv)^{(n)} = u \, v^{(n)} + n \, u' \, v^{(n-1)} + \frac{n (n - 1)}{2} \, u'' \, v^{(n-2)} + \dots,$$
  with the binomial coefficients. If $u$ is a polynomial, the sum ends after a fixed number of terms.

  A formula $G(n, x)$ for the $n$-th derivative often makes sense for negative $n$ as well. If
  differentiating still replaces $n$ by $n + 1$ there, and $G(0, x)$ is the function itself, then
  $G(-1, x)$ is an antiderivative, and $G(-s, x)$ is an $s$-fold one. So $y^{(s)} = f$ is solved
  without integrating; add a polynomial of degree below $s$ for the general solution. This fails where
  the formula has no value, as $n!$ has none at $n = -1$. A limit is then needed, and it brings in a
  logarithm.

  Example. For $f = (x + 3) e^x$ take $u = x + 3$ and $v = e^x$. Only two terms of Leibniz's rule are
  left:
  $$f^{(n)} = (x + 3) e^x + n e^x = (x + 3 + n) e^x.$$
  At $n = -1$ this gives $\int f \, dx = (x + 2) e^x + C$, with no integration by parts.

exercises:
  - id: wave
    task: derivative
    function: cos(a x) + e^(-b x)
    parameters:
      a: 2..4
      b: [2, 3]
    points: 1
    solutions: shown
    hints:
      - Each derivative moves a cosine on by a quarter of its period.

  - id: line-times-exponential
    task: derivative
    function: x e^(a x)
    parameters:
      a: 2..5
    points: 2
    solutions: shown
    hints:
      - How many terms of Leibniz's rule are not zero?

  - id: reciprocal
    task: derivative
    function: 1/(a x + b)
    parameters:
      a: [2, 3]
      b: [1, 5, 7]
    points: 2
    hints:
      - Work out three derivatives, and do not multiply the numbers together.

  - id: logarithm
    task: derivative
    function: ln(1 + a x)
    parameters:
      a: 2..5
    points: 2
    hints:
      - The first derivative is a rational function.

  - id: square-of-sine
    task: derivative
    function: sin^2(a x)
    parameters:
      a: 2..5
    points: 2
    hints:
      - Use the formula for the cosine of a double angle.

  - id: partial-fractions
    task: derivative
    function: (a + b)/((x - a)(x + b))
    parameters:
      a: 1..3
      b: [4, 5]
    points: 3
    hints:
      - Do not use the quotient rule. Split the fraction first.

  - id: square-times-exponential
    task: derivative
    function: x^2 e^(a x)
    parameters:
      a: [-3, -2, 2, 3]
    points: 3
    hints:
      - Take the polynomial as $u$ in Leibniz's rule.

  - id: line-times-sine
    task: derivative
    function: x sin(a x)
    parameters:
      a: 2..5
    points: 3
    hints:
      - You need the derivatives of the sine of the orders $n$ and $n - 1$.

  - id: order-minus-three
    text: Find the general solution from the formula for the $n$-th derivative of the right side.
    problem: y''' = a^4 x e^(a x)
    parameters:
      a: [-3, -2, 2, 3]
    range: -1..1
    points: 3
    hints:
      - Which value of $n$ undoes three differentiations? What must be added afterwards?

  - id: growing-wave
    task: derivative
    function: e^(a x) sin(a x)
    parameters:
      a: 2..5
    points: 4
    hints:
      - Find the modulus and the argument of $<<a>> + <<a>> i$.
