format: 1
title: Week 1
secret: a sample secret; choose your own
exercises:
  - id: decay
    problem: y' + k y = 0, y(0) = a
    parameters:
      k: 2..6
      a: 2..9
    points: 2
  - id: oscillator
    problem: y'' + w^2 y = 0
    parameters:
      w: 2..9
    points: 2
  - id: forced
    text: Find the general solution. Try $y = A e^{3x}$ for the right side.
    problem: y'' - 3y' + 2y = 2e^(3x)
    points: 3
    credit:
      misses-forcing: 50%
  - id: exponents
    task: exponents
    problem: 2x y'' + y' + y = 0
  - id: value
    task: value
    problem: y' = x + y, y(0) = b
    at: 1
    tolerance: 0.01
    parameters:
      b: 1..5
    points: 2
