format: 1
id: plain_bearings
statement: A hydrostatic step bearing.
figure: []
let:
  pad: plain_bearings.step(100 mm, 50 mm)
answers:
  pad_pressure:
    compute: pad.pressure(17 kN)
    unit: MPa
    expected: 4.001 MPa
    method: 17 000 · 8 ln 2/(π (100² − 50²))
  pad_flow:
    compute: pad.flow(4 MPa, 0.1 mm, 0.03 Pa*s)
    unit: cm**3/s
    expected: 100.7 cm**3/s
    method: π · 4·10⁶ · 10⁻¹²/(6 · 0.03 · ln 2) m³/s
  pad_friction_power:
    compute: pad.friction_power(100 rad/s, 0.1 mm, 0.03 Pa*s)
    unit: W
    expected: 27.61 W
    method: π · 0.03 · 100² (0.1⁴ − 0.05⁴)/(32 · 10⁻⁴)
