format: 1
title: Cooling
exercises:
  - id: room
    problem: dT/dt = -k(T - Ta)
    points: 2
  - id: outside
    problem: dT/dt = -k(T - T_env), T(0) = 90
  - id: decay
    problem: dy/dt = -3y/k_eff
  - id: growth
    problem: y' = 2(y + 1) e^(a x)
  - id: value
    task: value
    problem: y' = y, y(0) = 1
    at: 2
    tolerance: 0.01
  - id: derivative
    task: derivative
    function: x e^(k_up x)
