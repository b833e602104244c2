format: 1
id: clutches
statement: A worn plate clutch, a worn cone clutch and a centrifugal clutch.
figure: []
let:
  plate: clutches.plate(300 mm, 200 mm, 0.3, 2)
  cone: clutches.cone(100 mm, 80 mm, 30 deg, 0.3)
  shoes: clutches.centrifugal(4, 2 kg, 100 mm, 250 mm, 0.25, 60 rad/s)
answers:
  plate_torque:
    compute: plate.torque(4 kN)
    unit: N*m
    expected: 300 N*m
    method: 2 · 0.3 · 4000 · 0.125
  plate_mean_pressure:
    compute: plate.mean_pressure(4 kN)
    unit: MPa
    expected: 0.1019 MPa
    method: 4 · 4000/(π (300² − 200²))
  plate_max_pressure:
    compute: plate.max_pressure(4 kN)
    unit: MPa
    expected: 0.1273 MPa
    method: 2 · 4000/(π · 200 · 100)
  plate_min_pressure:
    compute: plate.min_pressure(4 kN)
    unit: MPa
    expected: 0.08488 MPa
    method: 0.12732 · 200/300
  plate_allowed_force:
    compute: plate.allowed_force(0.1 MPa)
    unit: N
    expected: 3142 N
    method: 0.1 · π · 200 · 100/2
  cone_force:
    compute: cone.force(27 N*m)
    unit: N
    expected: 1000 N
    method: 27 sin 30°/(0.3 · 0.045)
  cone_engaging_force:
    compute: cone.engaging_force(27 N*m)
    unit: N
    expected: 1520 N
    method: 1000 (1 + 0.3/tan 30°)
  shoes_normal_force:
    compute: shoes.normal_force(100 rad/s)
    unit: N
    expected: 1280 N
    method: 2 · 0.1 (100² − 60²)
  shoes_torque:
    compute: shoes.torque(100 rad/s)
    unit: N*m
    expected: 160 N*m
    method: 4 · 0.25 · 1280 · 0.125
