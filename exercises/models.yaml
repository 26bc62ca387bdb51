format: 1
title: "Week 3: Tanks, cooling and falling bodies"
secret: public example, change me (week 3)
markup: markdown
methods: [integrating-factor]

introduction: |
  Each exercise starts from a story. Write the equation in the letters that it names. You may type the unit
  after a number. Give exact numbers or at least *three significant digits*.

notes: |
  Most models of the first order are a balance: the rate of change is what comes in, less what goes out. Check
  that every term has the same unit.

  - **Mixing.** A flow of $r$ litres a minute with the concentration $c$ carries $rc$ kg a minute. In a stirred
    tank of volume $V$ the concentration is $Q/V$. If the two flows differ, $V$ depends on the time.
  - **Cooling.** By Newton's law $T' = -k (T - A)$, where $A$ is the temperature of the surroundings.
  - **Decay and interest.** The rate is proportional to the amount. A steady payment adds a constant.
  - **Falling.** By Newton's second law $m v' = mg - kv$, if down is positive and the drag is proportional to the
    velocity.
  - **Draining.** By Torricelli's law the water leaves at a rate proportional to the root of its depth.

  A constant that the story does not give, such as $k$, comes from a second measurement. Solve with the letter,
  and then put the measurement in. Round only at the end.

  **Example.** A tank holds 100 L of pure water. Brine with 0.2 kg/L enters at 5 L/min, and the mixture leaves as
  fast. Then $Q' = 1 - Q/20$ with $Q(0) = 0$, and the integrating factor $e^{t/20}$ gives
  $Q = 20 - 20 e^{-t/20}$. The salt approaches 20 kg. Half of that is reached when $e^{-t/20} = 1/2$, after
  $20 \ln 2 \approx 13.9$ minutes.

exercises:
  - id: tank
    text: |
      A tank holds <<V>> L of water with 5 kg of salt in it. Brine with <<c>> kg/L flows in at 4 L/min, and the
      stirred mixture flows out as fast. Let $Q(t)$ be the salt in the tank, in kg, after $t$ minutes.

      ![A tank with one pipe in and one pipe out](figures/tank.svg)
    problem: dQ/dt = 4c - 4Q/V, Q(0) = 5
    parameters:
      V: [200, 400]
      c: 0.2..0.3 step 0.1
    solutions: shown
    parts:
      - task: model
        points: 2
        explanation: |
          Salt enters at 4 L/min times <<c>> kg/L, which is <<4c>> kg/min. The tank always holds <<V>> L, so the
          mixture has $Q/<<V>>$ kg/L, and 4 L of it leave in a minute.
      - {task: solve, text: Find the salt at any time., unit: kg, digits: 3, points: 3}
      - {task: number, text: "How much salt is there after half an hour?", expect: Q(30), unit: kg, digits: 3, points: 1}
      - {task: number, text: "When does the tank hold 25 kg?", expect: t, when: Q(t) = 25, unit: min, digits: 3, points: 2}

  - id: filling
    text: |
      A tank of 300 L holds <<V>> L of pure water. Brine with 0.5 kg/L flows in at 4 L/min, and the stirred
      mixture flows out at 2 L/min. Let $Q(t)$ be the salt in the tank, in kg, after $t$ minutes.
    problem: dQ/dt = 2 - 2Q/(V + 2t), Q(0) = 0
    parameters:
      V: [100, 200]
    range: 0..(300 - V)/2
    parts:
      - task: model
        points: 2
        hints:
          - The volume grows by 2 L in each minute.
        explanation: |
          Salt enters at 4 L/min times 0.5 kg/L. After $t$ minutes the tank holds $<<V>> + 2t$ litres. The
          concentration is $Q$ divided by that, and 2 L leave in a minute.
      - {task: solve, text: Find the salt until the tank is full., unit: kg, points: 3}
      - task: number
        text: How much salt does the tank hold when it is full?
        expect: Q((300 - V)/2)
        unit: kg
        digits: 3
        points: 2
        explanation: |
          The tank gains 2 L in a minute, so it is full after <<(300 - V)/2>> minutes.

  - id: coffee
    text: |
      Coffee at 90 °C is left in a room at <<A>> °C. After 5 minutes it is at <<B>> °C. Its temperature $T(t)$
      follows Newton's law of cooling, with $t$ in minutes.
    problem: dT/dt = -k (T - A), T(0) = 90, T(5) = B
    parameters:
      A: [20, 22]
      B: [70, 75]
    solutions: shown
    parts:
      - {task: number, text: Find the constant $k$., expect: k, unit: 1/min, digits: 3, points: 2}
      - {task: number, text: "How warm is the coffee after 12 minutes?", expect: T(12), unit: °C, digits: 3, points: 1}
      - {task: number, text: "When has it cooled to 40 °C?", expect: t, when: T(t) = 40, unit: min, digits: 3, points: 2}

  - id: carbon
    task: number
    text: |
      Carbon-14 has a half-life of 5730 years. A piece of charcoal has <<p>>% of the carbon-14 that it had as
      living wood. With $N(t)$ for that percentage after $t$ years, how old is it?
    problem: dN/dt = -k N, N(0) = 100, N(5730) = 50
    expect: t
    when: N(t) = p
    unit: years
    digits: 3
    parameters:
      p: [15, 30, 40]
    points: 3

  - id: loan
    text: |
      You borrow \$20,000 at <<100r>>% a year, compounded continuously, and pay back \$<<p>> a year in a steady
      stream. Let $B(t)$ be what you owe, in dollars, after $t$ years.
    problem: dB/dt = r B - p, B(0) = 20000
    parameters:
      r: 0.04..0.05 step 0.01
      p: [3000, 4000]
    range: 0..8
    parts:
      - task: model
        points: 2
        explanation: |
          In a year, interest adds <<r>> times the debt, and the payments take away <<p>> dollars.
      - {task: number, text: "When is the loan paid off?", expect: t, when: B(t) = 0, unit: years, digits: 3, points: 3}

  - id: skydiver
    text: |
      A skydiver of <<m>> kg falls from rest. The air resists with a force of 14 N for each m/s of her speed, and
      $g = 9.8$ m/s². Let $v(t)$ be her downward velocity in m/s after $t$ seconds.
    problem: m dv/dt = 9.8m - 14v, v(0) = 0
    parameters:
      m: [56, 70]
    parts:
      - task: model
        points: 2
        explanation: |
          Mass times acceleration is $<<m>> v'$. The weight $<<m>> \cdot 9.8$ pulls down, and the drag $14v$ acts
          against the motion.
      - {task: solve, text: Find her velocity at any time., unit: m/s, digits: 3, points: 2}
      - {task: number, text: "When does she reach 90% of her terminal velocity?", expect: t, when: v(t) = 0.9 v(infinity), unit: s, digits: 3, points: 1}

  - id: quadratic-drag
    task: formula
    text: |
      A fast body falls by $M v' = M g - k v^2$, where $M$, $g$ and $k$ are positive. Give its terminal velocity
      in these letters.
    expect: sqrt(M g/k)
    points: 1
    hints:
      - At the terminal velocity it no longer accelerates.
    explanation: |
      At the terminal velocity $v' = 0$, so $k v^2 = Mg$.

  - id: barrel
    text: The water in a barrel stands <<H>> cm deep, and runs out through a hole. Its depth after $t$ minutes is $h(t)$ cm.
    problem: dh/dt = -0.4 sqrt(h), h(0) = H
    parameters:
      H: [64, 100]
    parts:
      - {task: solve, text: Find the depth while there is water., unit: cm, points: 2}
      - {task: number, text: "When is a quarter of the water left?", expect: t, when: h(t) = H/4, unit: min, digits: 3, points: 2}
