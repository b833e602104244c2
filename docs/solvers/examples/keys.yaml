format: 1
id: keys
statement: A parallel key and a spline.
figure: []
let:
  key: keys.parallel(40 mm, 12 mm, 8 mm, 5 mm)
  spline: keys.spline(8, 52 mm, 60 mm)
answers:
  key_force:
    compute: key.force(300 N*m)
    unit: kN
    expected: 15.0 kN
    method: 2 · 300/40
  key_crushing:
    compute: key.crushing(300 N*m, 50 mm)
    unit: MPa
    expected: 100 MPa
    method: 15 000/(3 · 50)
  key_shear:
    compute: key.shear(300 N*m, 50 mm)
    unit: MPa
    expected: 25.0 MPa
    method: 15 000/(12 · 50)
  key_length:
    compute: key.length(300 N*m, 150 MPa)
    unit: mm
    expected: 33.33 mm
    method: 15 000/(3 · 150)
  key_torque:
    compute: key.torque(50 mm, 150 MPa)
    unit: N*m
    expected: 450 N*m
    method: 150 · 3 · 50 · 0.02
  spline_torque:
    compute: spline.torque(100 mm, 5 MPa)
    unit: N*m
    expected: 448 N*m
    method: 5 · 8 · 4 · 100 · 0.028
  spline_crushing:
    compute: spline.crushing(224 N*m, 100 mm)
    unit: MPa
    expected: 2.50 MPa
    method: 2 · 224 000/(56 · 8 · 4 · 100)
  spline_length:
    compute: spline.length(448 N*m, 10 MPa)
    unit: mm
    expected: 50.0 mm
    method: 2 · 448 000/(56 · 8 · 4 · 10)
  spline_shifting_force:
    compute: spline.shifting_force(448 N*m, 0.1)
    unit: N
    expected: 1600 N
    method: 0.1 · 448/0.028
