format: 1
id: cams
statement: A cam with a knife edge in line. On the rise, s = 15 (1 − cos 1.5φ) mm.
figure: []
models:
  cam:
    kind: cam
    base_radius: 40 mm
    follower: knife
    motion:
      - {rise: 30 mm, over: 120 deg, law: harmonic}
      - {return: 30 mm, over: 180 deg, law: harmonic}
answers:
  cam_lift:
    compute: cam.lift(60 deg)
    unit: mm
    expected: 15.0 mm
    method: 15 (1 − cos 90°)
  cam_rate:
    compute: cam.rate(60 deg)
    unit: mm
    expected: 22.5 mm
    method: 15 · 1.5 sin 90°
  cam_velocity:
    compute: cam.velocity(20 deg, 10 rad/s)
    unit: m/s
    expected: 0.1125 m/s
    method: 0.015 · 1.5 · 10 sin 30°
  cam_acceleration:
    compute: cam.acceleration(40 deg, 10 rad/s)
    unit: m/s**2
    expected: 1.688 m/s**2
    method: 0.015 · 1.5² · 10² cos 60°
  cam_max_velocity:
    compute: cam.max_velocity(10 rad/s)
    unit: m/s
    expected: 0.225 m/s
    method: 0.015 · 1.5 · 10
  cam_max_acceleration:
    compute: cam.max_acceleration(10 rad/s)
    unit: m/s**2
    expected: 3.375 m/s**2
    method: 0.015 · 1.5² · 10²
  cam_radius:
    compute: cam.radius(60 deg)
    unit: mm
    expected: 55.0 mm
    method: 40 + 15
  cam_pressure_angle:
    compute: cam.pressure_angle(60 deg)
    unit: deg
    expected: 22.25 deg
    method: tan α = 22.5/55
  cam_curvature_radius:
    compute: cam.curvature_radius(60 deg)
    unit: mm
    expected: 51.97 mm
    method: (55² + 22.5²)^1.5/(55² + 2 · 22.5²)
  cam_profile_x:
    compute: cam.profile_x(60 deg)
    unit: mm
    expected: 47.63 mm
    method: 55 sin 60°
  cam_profile_y:
    compute: cam.profile_y(60 deg)
    unit: mm
    expected: 27.5 mm
    method: 55 cos 60°
