format: 1
id: shafts
statement: A shaft with one load between its bearings, and a plain round section.
figure: []
let:
  seat: shafts.round_section(20 mm)
models:
  shaft:
    kind: shaft
    stations: {A: 0 mm, B: 100 mm, C: 300 mm, D: 400 mm}
    bearings: [A, C]
    loads:
      B: {y: -900 N, torque: 100 N*m}
      D: {torque: -100 N*m}
answers:
  shaft_reaction:
    compute: shaft.reaction("A").radial
    unit: N
    expected: 600 N
    method: 900 · 200/300
  shaft_section:
    compute: shaft.section("B").bending_moment
    unit: N*m
    expected: 60.0 N*m
    method: 600 · 0.1
  shaft_applied:
    compute: shaft.applied("B").torque
    unit: N*m
    expected: 100 N*m
    method: as given
  seat_bending_stress:
    compute: seat.bending_stress(100 N*m)
    unit: MPa
    expected: 127.3 MPa
    method: 32 · 100 000/(π · 20³)
  seat_shear_stress:
    compute: seat.shear_stress(100 N*m)
    unit: MPa
    expected: 63.66 MPa
    method: 16 · 100 000/(π · 20³)
  seat_equivalent_stress:
    compute: seat.equivalent_stress(100 N*m, 100 N*m)
    unit: MPa
    expected: 168.4 MPa
    method: √(127.32² + 3 · 63.66²)
