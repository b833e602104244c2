format: 1
id: fatigue
statement: A fatigue curve, and a load in two steps.
figure: []
let:
  steel: fatigue.curve(200 MPa, 6, 6.4e6)
models:
  duty: {kind: duty_cycle, loads: [1, 0.5], durations: [2 h, 8 h], axes: [t, T]}
answers:
  steel_strength:
    compute: steel.strength(100000)
    unit: MPa
    expected: 400 MPa
    method: 200 · 64^(1/6)
  steel_life:
    compute: steel.life(400 MPa)
    expected: 100000
    method: 6 400 000/2⁶
  steel_damage:
    compute: steel.damage([400 MPa], [25000])
    expected: 0.250
    method: 25 000/100 000
  duty_equivalent_share:
    compute: duty.equivalent_share(3)
    expected: 0.300
    method: 0.2 + 0.5³ · 0.8
