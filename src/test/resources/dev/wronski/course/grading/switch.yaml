format: 1
title: A switch
exercises:
  - id: switch
    problem: y' + y = u(t - 1), y(0) = 0
