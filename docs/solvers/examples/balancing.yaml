format: 1
id: balancing
statement: Two linkages, an engine of one cylinder, and two rotors.
figure: []
let:
  slider: balancing.slider_crank([1 kg, 0.1 m, 0.05 m], [3 kg, 0.3 m, 0.1 m], 2 kg)
  bars: balancing.four_bar([1 kg, 0.1 m, 0.05 m], [2 kg, 0.4 m, 0.2 m], [1 kg, 0.3 m, 0.15 m])
  engine: balancing.in_line_engine(2 kg, 50 mm, 200 mm)
models:
  rotor:
    kind: rotor
    masses:
      1: {mass: 3 kg, radius: 100 mm, angle: 0, at: 100 mm}
      2: {mass: 4 kg, radius: 100 mm, angle: 90 deg, at: 300 mm}
    counterweights:
      I: {radius: 100 mm, at: 0}
      II: {radius: 100 mm, at: 400 mm}
    bearings: {A: 0, B: 400 mm}
  crank:
    kind: rotor
    masses:
      A: {mass: 2 kg, radius: 100 mm, angle: 0, at: 0}
      B: {mass: 3 kg, radius: 100 mm, angle: 180 deg, at: 100 mm}
      C: {mass: 1 kg, radius: 100 mm, angle: 0}
    unknown_positions: [C]
answers:
  slider_crank_counterweight:
    compute: slider.crank_counterweight(0.1 m, 0.5)
    unit: kg
    expected: 4.00 kg
    method: 2.5 kg rotate, and half of the 3 kg that slide is added
  slider_rod_counterweight:
    compute: slider.rod_counterweight(0.1 m)
    unit: kg
    expected: 9.00 kg
    method: (3 · 0.1 + 2 · 0.3)/0.1
  slider_full_crank_counterweight:
    compute: slider.full_crank_counterweight(0.1 m, 9 kg)
    unit: kg
    expected: 14.5 kg
    method: (1 · 0.05 + (3 + 2 + 9) · 0.1)/0.1
  bars_crank_counterweight:
    compute: bars.crank_counterweight(0.05 m)
    unit: kg
    expected: 3.00 kg
    method: (1 · 0.05 + 1 · 0.1)/0.05
  bars_rocker_counterweight:
    compute: bars.rocker_counterweight(0.1 m)
    unit: kg
    expected: 4.50 kg
    method: (1 · 0.15 + 1 · 0.3)/0.1
  engine_force:
    compute: engine.force(1, 100 rad/s)
    unit: N
    expected: 1000 N
    method: 2 · 0.05 · 100²
  engine_couple:
    compute: engine.couple(1, 100 rad/s, 0.2 m)
    unit: N*m
    expected: 200 N*m
    method: 1000 · 0.2
  engine_geared_weight:
    compute: engine.geared_weight(2, 25 mm)
    unit: kg
    expected: 0.125 kg
    method: 2 · 0.05 · (50/200)/(2 · 0.025 · 2²)
  rotor_force:
    compute: rotor.force(100 rad/s)
    unit: N
    expected: 5000 N
    method: √(0.3² + 0.4²) · 100²
  rotor_unbalance_moment:
    compute: rotor.unbalance_moment(0 mm)
    unit: kg*m**2
    expected: 0.1237 kg*m**2
    method: √(0.03² + 0.12²)
  rotor_counterweight:
    compute: rotor.counterweight("II").mass
    unit: kg
    expected: 3.092 kg
    method: 0.12369/(0.4 · 0.1)
  rotor_bearing:
    compute: rotor.bearing("B", 100 rad/s).force
    unit: N
    expected: 3092 N
    method: 0.12369 · 100²/0.4
  crank_position:
    compute: crank.position("C")
    unit: mm
    expected: 300 mm
    method: 3 · 100/1, by moments about A
