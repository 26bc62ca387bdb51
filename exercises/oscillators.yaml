format: 1
title: "Week 9: Springs and circuits"
secret: public example, change me (week 9)
markup: markdown
methods: [undetermined-coefficients, integrating-factor]

introduction: |
  All quantities are in SI units, and $t$ is in seconds. Give exact numbers or at least *three
  significant digits*.

notes: |
  A mass $m$ on a spring of stiffness $k$, with the damping constant $c$ and an outer force $F$, obeys
  $$m x'' + c x' + k x = F(t),$$
  where $x$ is measured from the position of rest. Without damping it swings with the *natural frequency*
  $\omega_0 = \sqrt{k/m}$, and $A \cos \omega_0 t + B \sin \omega_0 t$ has the amplitude $\sqrt{A^2 + B^2}$. With
  damping, the free motion is

  - **underdamped** if $c^2 < 4mk$: it swings, and dies away;
  - **critically damped** if $c^2 = 4mk$;
  - **overdamped** if $c^2 > 4mk$: it creeps back, and passes the position of rest at most once.

  Under a periodic force, the free motion of a damped system is a *transient*. What remains is the *steady state*,
  which has the frequency of the force and does not depend on the start. Without damping, a force near $\omega_0$
  gives *beats*, and one at $\omega_0$ gives *resonance*, in which the amplitude grows like $t$.

  The charge $q$ in a series circuit obeys the same equation, since the voltages across the coil, the resistor and
  the capacitor add up to that of the source. The current is $q'$.
  $$L q'' + R q' + q/C = E(t).$$

  **Example.** For $x'' + 2x' + 5x = 10 \cos t$, the trial $A \cos t + B \sin t$ gives $4A + 2B = 10$ and
  $4B - 2A = 0$. So the steady state is $2 \cos t + \sin t$, with the amplitude $\sqrt{5}$. The transient dies away like
  $e^{-t}$.

exercises:
  - id: free
    text: |
      A force of <<2w^2/10>> N stretches a spring by 0.1 m. A mass of 2 kg on this spring is pulled 0.3 m from its
      position of rest, and is pushed further out at <<0.4w>> m/s. Let $x(t)$ be its displacement in metres.
    problem: 2x'' + 2w^2 x = 0, x(0) = 0.3, x'(0) = 0.4w
    parameters:
      w: [5, 10]
    solutions: shown
    parts:
      - task: model
        points: 2
        hints:
          - By Hooke's law, the stiffness is the force divided by the stretch.
        explanation: |
          The stiffness is $k = <<2w^2/10>>/0.1 = <<2w^2>>$ N/m, and Newton's law says $mx'' = -kx$. Both the
          displacement and the push point outwards.
      - {task: solve, text: Find the motion., unit: m, digits: 3, points: 2}
      - task: number
        text: What is its period?
        expect: 2pi/w
        unit: s
        digits: 3
        points: 1
        explanation: |
          The motion repeats when $<<w>> t$ has grown by $2\pi$.
      - task: number
        text: What is its amplitude?
        expect: x(t)
        when: x'(t) = 0
        unit: m
        digits: 3
        points: 1
        explanation: |
          The amplitude is the displacement at a turning point. It is also $\sqrt{0.3^2 + 0.4^2}$.

  - id: damped
    text: |
      A mass of 1 kg is tied to a spring of stiffness <<4 + b^2>> N/m and to a damper of 4 N s/m. It is pulled out by
      0.5 m, and let go. Let $x(t)$ be its displacement in metres.

      ![A mass that is tied to a wall by a spring and a damper](figures/spring.svg)
    problem: x'' + 4x' + (4 + b^2) x = 0, x(0) = 0.5, x'(0) = 0
    parameters:
      b: [4, 5]
    parts:
      - task: model
        points: 2
        explanation: |
          The spring pulls back with the force $<<4 + b^2>> x$, and the damper resists with $4x'$. A mass that is
          let go starts with no velocity.
      - {task: solve, text: Find the motion., unit: m, digits: 3, points: 3}
      - {task: number, text: "When does the mass first pass its position of rest?", expect: t, when: x(t) = 0, unit: s, digits: 3, points: 2}

  - id: door
    text: The angle $x$ of a door with a spring and a damper obeys this equation.
    problem: m x'' + c x' + k x = 0
    parameters:
      m: 2
      k: 18
      c: [6, 12, 20]
    parts:
      - task: choice
        text: How is the door damped?
        choices:
          underdamped: c^2 < 4 m k
          critically damped: c^2 = 4 m k
          overdamped: c^2 > 4 m k
        points: 1
        explanation: |
          The characteristic equation has the discriminant $c^2 - 4mk$. Here $m = 2$, $c = <<c>>$ and $k = 18$.
      - {task: basis, points: 2}

  - id: driven
    text: A motor shakes a damped mass, which starts at rest.
    problem: x'' + 2x' + 10x = 26F cos(2t), x(0) = 0, x'(0) = 0
    parameters:
      F: [1, 2]
    solutions: shown
    parts:
      - {task: steady-state, points: 3}
      - task: number
        text: What is the amplitude of the steady state?
        expect: F sqrt(13)
        unit: m
        digits: 3
        points: 1
        explanation: |
          The amplitude of $<<3F>> \cos 2t + <<2F>> \sin 2t$ is $\sqrt{<<3F>>^2 + <<2F>>^2}$.
      - {task: solve, text: Find the whole motion., unit: m, digits: 3, points: 2}

  - id: beats
    text: A force that is close to the natural frequency drives an undamped mass from rest. Find the motion.
    problem: x'' + w^2 x = (2w - 1) cos((w - 1) t), x(0) = 0, x'(0) = 0
    parameters:
      w: [8, 10]
    points: 3

  - id: resonance
    text: Now the force has exactly the natural frequency.
    problem: x'' + w^2 x = 4w cos(w t), x(0) = 0, x'(0) = 0
    credit: {misses-forcing: 0}
    parameters:
      w: [3, 4]
    parts:
      - {task: solve, text: Find the motion., points: 3}
      - task: written
        text: Why does a real spring not follow this formula for long?
        points: 1
        explanation: |
          The amplitude grows without bound. A real spring has some damping, obeys Hooke's law only for small
          displacements, and at last breaks.

  - id: capacitor
    text: |
      A battery of <<U>> V charges an empty capacitor of 2 μF through a resistor of <<R>> Ω. Let $u(t)$ be the voltage
      across the capacitor, in volts. Its charge is $Cu$, so the current is $Cu'$.
    problem: 0.000002 R du/dt + u = U, u(0) = 0
    parameters:
      U: [9, 12]
      R: [200, 250]
    parts:
      - task: model
        points: 2
        explanation: |
          The voltage across the resistor is $R$ times the current $Cu'$, with $C = 0.000002$ F. Together with $u$
          it makes up the voltage of the battery.
      - {task: solve, text: Find the voltage at any time., unit: V, digits: 3, points: 2}
      - {task: number, text: "When does it reach 6 V?", expect: t, when: u(t) = 6, unit: s, digits: 3, points: 1}

  - id: series-circuit
    text: |
      A coil of 0.5 H, a resistor of 20 Ω and a capacitor of 0.001 F are in series. At $t = 0$ there is neither charge
      nor current, and a source of <<U>> V is switched on. Let $q(t)$ be the charge in coulombs.

      ![A source, a resistor, a coil and a capacitor in one loop](figures/circuit.svg)
    problem: 0.5q''(t) + 20q'(t) + 1000q(t) = U, q(0) = 0, q'(0) = 0
    parameters:
      U: [100, 200]
    parts:
      - task: model
        points: 2
        explanation: |
          The voltages are $0.5 q''$ across the coil, $20 q'$ across the resistor and $q/0.001$ across the
          capacitor. They add up to that of the source.
      - {task: solve, text: Find the charge at any time., digits: 3, points: 3}
      - {task: number, text: "What is the current after 0.02 s?", expect: q'(0.02), unit: A, digits: 3, points: 2}
