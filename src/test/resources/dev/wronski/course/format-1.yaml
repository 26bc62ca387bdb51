# Frozen: every later version must read this sheet as it stands. Add a new file instead of editing it.
format: 1
title: Every key of format 1, with $y''$
introduction: >
  One paragraph
  on two lines.

  A second costs \$5.
notes: |
  Inline \(a_1'\) and displayed
  $$\begin{cases} 1 & x < 0 \\ \sqrt[3]{x} & \text{otherwise} \end{cases}$$
  and again \[e^{i\pi} = -1\]
exercises:
  - id: 01
    problem: y'' - 49y = 0
    text: "Für Anfänger: solve it."
    points: 1.5
    hints:
      - Try $e^{rx}$.
      - It's short.
  - id: no
    problem: "y'' + y = 0, y(0) = 0, y(pi) = 1"
    hints: One hint needs no list.
  - id: 1.10
    problem: |
      y' + y = e^x,
      y(0) = 1
    method: variation
