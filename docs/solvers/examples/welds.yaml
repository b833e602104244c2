format: 1
id: welds
statement: A ring weld under a torque, which gives 2T/(π d²) = 70.03 N/mm.
figure: []
let:
  ring: welds.ring(100 mm, T=1100 N*m)
answers:
  ring_stress:
    compute: ring.stress(5 mm)
    unit: MPa
    expected: 20.01 MPa
    method: 70.03/(0.7 · 5)
  ring_leg:
    compute: ring.leg(25 MPa)
    unit: mm
    expected: 4.002 mm
    method: 70.03/(0.7 · 25)
