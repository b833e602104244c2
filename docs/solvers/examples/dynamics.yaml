format: 1
id: dynamics
statement: >
  A motor whose steady speed is 120 rad/s, a machine whose excess work is 100π J, and an energy
  curve whose speed runs from 10 to 12 rad/s.
figure: []
let:
  motor: dynamics.drive(100 N*m, 0.5 N*m*s, 40 N*m)
  J_0: 2 kg*m**2
models:
  press:
    kind: moment_diagram
    driving: steady
    resisting: [[0, 0], [180 deg, 400 N*m], [360 deg, 0]]
    inertia: 1 kg*m**2
    mean_speed: 100 rad/s
  curve:
    kind: energy_curve
    inertia_scale: 0.01 kg*m**2/mm
    energy_scale: 1 J/mm
    points: [[100 mm, 50 mm], [100 mm, 72 mm]]
answers:
  motor_time_constant:
    compute: motor.time_constant(J_0)
    unit: s
    expected: 4.00 s
    method: 2/0.5
  motor_speed:
    compute: motor.speed(J_0, 4 s)
    unit: rad/s
    expected: 75.85 rad/s
    method: 120 (1 − 1/e)
  motor_time:
    compute: motor.time(J_0, 0 rad/s, 60 rad/s)
    unit: s
    expected: 2.773 s
    method: 4 ln 2
  motor_angle:
    compute: motor.angle(J_0, 0 rad/s, 60 rad/s)
    unit: rad
    expected: 92.71 rad
    method: 120 · 4 ln 2 − 4 · 60
  motor_inertia_for_time:
    compute: motor.inertia_for_time(10 s, 0 rad/s, 60 rad/s)
    unit: kg*m**2
    expected: 7.213 kg*m**2
    method: 10 · 0.5/ln 2
  motor_inertia_for_angle:
    compute: motor.inertia_for_angle(100 rad, 0 rad/s, 60 rad/s)
    unit: kg*m**2
    expected: 2.157 kg*m**2
    method: 2 · 100/92.71
  press_work:
    compute: press.work(90 deg)
    unit: J
    expected: 157.1 J
    method: 200 · (π/2)/2
  press_speed:
    compute: press.speed(90 deg)
    unit: rad/s
    expected: 101.57 rad/s
    method: 100 + 100π/(2 · 1 · 100), the greatest speed
  press_flywheel_energy:
    compute: press.flywheel_energy(0.01)
    unit: J
    expected: 214.2 J
    method: 100π − 1 · 100² · 0.01
  press_flywheel:
    compute: press.flywheel(0.01)
    unit: kg*m**2
    expected: 2.142 kg*m**2
    method: 214.16/(100² · 0.01)
  press_with_flywheel:
    compute: press.with_flywheel(1 kg*m**2).fluctuation
    expected: 0.01571
    method: 100π/(2 · 100²)
  curve_ray_angle:
    compute: curve.ray_angle(10 rad/s)
    unit: deg
    expected: 26.57 deg
    method: tan ψ = 50/100
  curve_intercept:
    compute: curve.intercept(0.1)
    unit: mm
    expected: 9.90 mm
    method: 22 − 1 · 11² · 0.1
