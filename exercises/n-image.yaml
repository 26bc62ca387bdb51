format: 1
title: The n-image method
secret: public example, change me (n-image)

introduction: |
  Each exercise asks for one term of the method, as the notes define it. Work on $x > 0$ where a root
  or a logarithm occurs.

notes: |
  The method approximates a basis of $y^{(m)} = a_1 y^{(m-1)} + \dots + a_m y$ by repeated integration.
  It needs no power series of the coefficients, so $\ln x$ and $\sqrt{x}$ are no obstacle at 0. It is a
  form of successive approximation, and does not give a closed form in general.

  It starts from the adjoint equation, whose coefficients are
  $$b_k = \sum_{i=1}^{k} (-1)^i \binom{m - i}{m - k} a_i^{(k-i)}.$$
  For $m = 2$ these are $b_1 = -a_1$ and $b_2 = a_2 - a_1'$. Differentiating the adjoint $n$ times,
  and using it to remove the high derivatives, gives its $n$-image. The first coefficient $\alpha(n)$
  of that image is continued to $n = -1, \dots, -m$ as a sum of terms
  $\xi_0(-n) + \xi_1(-n) + \dots$, as follows.

  Let $I$ be integration, from a fixed base point or with no added constant, as the exercise says. For a
  list $H = (H_1, \dots, H_m)$ of functions put
  $$E(n, j; H) = \sum_{i=0}^{m-j} \binom{-n}{i} I^{n+i} H_{j+i}.$$
  Here $\binom{-n}{i}$ is $1, -n, n(n + 1)/2, \dots$ for $i = 0, 1, 2, \dots$ So for $m = 2$ we have
  $E(n, 1; H) = I^n H_1 - n I^{n+1} H_2$ and $E(n, 2; H) = I^n H_2$. Start with the list
  $H^0 = (b_1, \dots, b_m)$, and get each further list and the terms from
  $$H^{s+1}_j = \sum_{k=1}^{m} b_k \, E(k, j; H^s),$$
  $$\xi_s(-n) = E(n, 1; H^s) - \sum_{t=0}^{s-1} \sum_{j=1}^{m} E(n, j; H^t) \, \xi_{s-1-t}(-j).$$
  In particular $\xi_0(-n) = E(n, 1; H^0)$. For $m = 2$ the basis is $Y_1 = \alpha(-1) - 1$ and
  $Y_2 = (1 - \alpha(-1)) \, x + \alpha(-2)$.

  For $y^{(m)} = a y$ with a base point there is a short cut, which is Picard's iteration:
  $\xi_0(-1) = -I^m a$, and $\xi_{s+1}(-1) = I^m (a \, \xi_s(-1))$.

  Example. For $y'' = y$ and the base point 0 we have $H^0 = (0, 1)$. So $\xi_0(-1) = -I^2 1 = -x^2/2$
  and $\xi_0(-2) = -2 I^3 1 = -x^3/3$. Next, $H^1 = (-x^3/3, \, x^2/2)$ and
  $E(1, 1; H^1) = -x^4/8$. With $E(1, 2; H^0) = x$,
  $$\xi_1(-1) = -\frac{x^4}{8} - \left( -\frac{x^2}{2} \right)^2 - x \left( -\frac{x^3}{3} \right) = -\frac{x^4}{24}.$$
  Thus $Y_1 = -1 - x^2/2 - x^4/24 - \dots$, which is the start of $-\cosh x$.

exercises:
  - id: first-term
    task: nimage
    problem: y'' = a x^k y
    parameters:
      a: [6, 10]
      k: 1..3
    points: 1
    solutions: shown
    hints:
      - There is no term with $y'$, so $b_1 = 0$.

  - id: second-image
    task: nimage
    problem: y'' = (12a x + 3b) y
    image: 2
    parameters:
      a: [1, 2]
      b: [-1, 1, 2]
    points: 2
    hints:
      - Count the integrations, and mind the binomial coefficient.

  - id: next-term
    task: nimage
    problem: y'' = 6a x y
    term: 1
    parameters:
      a: 1..4
    points: 2
    solutions: shown
    hints:
      - The short cut applies. Compare it with the full recurrence once.

  - id: root
    task: nimage
    problem: y'' = a sqrt(x) y
    term: 1
    parameters:
      a: [3, 5, 10, 15]
    points: 3
    hints:
      - Write the root as a power, and find $\xi_0(-1)$ first.

  - id: logarithm
    task: nimage
    problem: y'' = x^k y ln x
    parameters:
      k: 1..4
    points: 3
    hints:
      - Integrate by parts. A positive power of $x$ times $\ln x$ tends to 0 at 0.

  - id: cosine
    task: nimage
    problem: y'' = y cos(k x)
    image: 2
    parameters:
      k: 2..5
    points: 3
    hints:
      - Each integral must vanish at 0, so powers of $x$ appear.

  - id: third-order
    task: nimage
    problem: y''' = 20a x y
    image: 2
    parameters:
      a: 1..4
    points: 3
    hints:
      - For an odd order, the adjoint changes the sign of the last coefficient.

  - id: first-derivative
    task: nimage
    problem: y'' = a x y' + 12b x^2 y
    image: 2
    parameters:
      a: [3, 6]
      b: [5, 10]
    points: 4
    hints:
      - Now both coefficients of the adjoint are different from zero, and $b_2$ is not just $a_2$.

  - id: exponential
    task: nimage
    problem: y'' = e^(k x) y
    term: 1
    image: 2
    base: none
    parameters:
      k: 2..5
    points: 5
    hints:
      - With no added constant, $I$ only divides an exponential by its rate.
      - You need $H^1$, and both $\xi_0(-1)$ and $\xi_0(-2)$.
