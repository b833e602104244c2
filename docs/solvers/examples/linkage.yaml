format: 1
id: linkage
statement: >
  A slider-crank, the same driven by its slider, and a slotted lever. Each stands in a 3-4-5
  triangle.
figure: []
models:
  mech:
    kind: linkage
    points: {A: [0, 0], B: [0, 300 mm], C: [400 mm, 0], K: [300 mm, 0], L: [700 mm, 0]}
    links: {0: [A, K, L], 1: [A, B], 2: [B, C], 3: [C]}
    slides:
      - {link: 3, at: C, angle: 0, supports: [K, L]}
    drivers:
      - {link: 1, speed: 10 rad/s, force_at: B}
    loads:
      - {link: 3, force: 1000 N, at: C, angle: 180 deg}
    masses:
      3: {mass: 2 kg}
  piston:
    kind: linkage
    points: {A: [0, 0], B: [0, 300 mm], C: [400 mm, 0]}
    links: {0: [A], 1: [A, B], 2: [B, C], 3: [C]}
    slides:
      - {link: 3, at: C, angle: 0}
    drivers:
      - {link: 3, speed: 1 m/s}
  lever:
    kind: linkage
    points: {C: [0, 0], A: [0, 400 mm], B: [300 mm, 400 mm]}
    links: {0: [A, C], 1: [A, B], 2: [B], 3: [C]}
    slides:
      - {link: 2, guide: 3, at: B, along: [C, B]}
    drivers:
      - {link: 1, speed: 10 rad/s}
    masses:
      3: {mass: 1 kg, centre: C, inertia: 0.5 kg*m**2}
answers:
  mech_group_class:
    kind: integer
    compute: mech.group_class(2)
    expected: 2
    method: links 2 and 3 are a dyad
  mech_group_order:
    kind: integer
    compute: mech.group_order(2)
    expected: 2
    method: it is attached at B and at the slide
  mech_driven_by:
    kind: integer
    compute: mech.driven_by(3).group_class(1)
    expected: 2
    method: links 1 and 2 are then the dyad
  mech_position:
    compute: mech.position("C").along(60 deg)
    unit: mm
    expected: 200 mm
    method: 400 cos 60°
  mech_distance:
    compute: mech.distance("B", "C")
    unit: mm
    expected: 500 mm
    method: √(300² + 400²)
  mech_direction:
    compute: mech.direction("B", "C")
    unit: deg
    expected: 323.13 deg
    method: 360° − arctan(3/4)
  mech_angle:
    compute: mech.angle("A", "B", "C")
    unit: deg
    expected: 53.13 deg
    method: arctan(4/3)
  mech_driver_angle:
    compute: mech.driver_angle()
    unit: deg
    expected: 90.0 deg
    method: B is above A
  mech_pressure_angle:
    compute: mech.pressure_angle(2, 3)
    unit: deg
    expected: 36.87 deg
    method: arctan(3/4)
  mech_velocity:
    compute: mech.velocity("C").along(180 deg)
    unit: m/s
    expected: 3.00 m/s
    method: 10 · 0.3, since the rod does not turn at this instant
  mech_epsilon:
    compute: mech.epsilon(2)
    unit: rad/s**2
    expected: 75.0 rad/s**2
    method: 10² · 0.3/0.4
  mech_acceleration:
    compute: mech.acceleration("C").along(0 deg)
    unit: m/s**2
    expected: 22.5 m/s**2
    method: 75 · 0.3
  mech_tangential_acceleration:
    compute: mech.tangential_acceleration("C", "B").size
    unit: m/s**2
    expected: 37.5 m/s**2
    method: 75 · 0.5
  mech_relative_acceleration:
    compute: mech.relative_acceleration("C", "B").x
    unit: m/s**2
    expected: 22.5 m/s**2
    method: B has no acceleration along x
  mech_acceleration_pole:
    compute: mech.acceleration_pole(2).x
    unit: mm
    expected: 400 mm
    method: 30/75 m to the right of B
  mech_omega:
    compute: mech.at(0 deg).omega(2)
    unit: rad/s
    expected: -6.00 rad/s
    method: −3/0.5
  mech_instant_centre:
    compute: mech.at(0 deg).instant_centre(2).x
    unit: mm
    expected: 800 mm
    method: C is at rest there
  mech_relative_velocity:
    compute: mech.at(0 deg).relative_velocity("C", "B").size
    unit: m/s
    expected: 3.00 m/s
    method: 6 · 0.5
  mech_normal_acceleration:
    compute: mech.at(0 deg).normal_acceleration("C", "B").size
    unit: m/s**2
    expected: 18.0 m/s**2
    method: 6² · 0.5
  mech_turned:
    compute: mech.turned(-90 deg).rotation(2)
    unit: deg
    expected: 36.87 deg
    method: the rod becomes level
  mech_stroke:
    compute: mech.stroke(3)
    unit: mm
    expected: 600 mm
    method: 2 · 300
  mech_limit:
    compute: mech.limit(3, "least").position("C").x
    unit: mm
    expected: 200 mm
    method: 500 − 300
  mech_where_greatest:
    compute: mech.where_greatest(mech.cycle.position("C").x).position("C").x
    unit: mm
    expected: 800 mm
    method: 500 + 300
  mech_where_least:
    compute: mech.where_least(mech.cycle.position("B").y).driver_angle()
    unit: deg
    expected: 270 deg
    method: the crank points down
  mech_inertia_force:
    compute: mech.inertia_force(3).along(180 deg)
    unit: N
    expected: 45.0 N
    method: 2 · 22.5
  mech_reaction:
    compute: mech.reaction(2, 3).x
    unit: N
    expected: 1045 N
    method: 1000 + 45
  mech_pin_force:
    compute: mech.pin_force("B", 2).size
    unit: N
    expected: 1306 N
    method: 1045 · 5/4
  mech_support_force:
    compute: mech.support_force("K").size
    unit: N
    expected: 587.8 N
    method: 1045 · (3/4) · 300/400
  mech_balancing_moment:
    compute: mech.balancing_moment()
    unit: N*m
    expected: -313.5 N*m
    method: −1045 · 3/10
  mech_balancing_force:
    compute: mech.balancing_force().size
    unit: N
    expected: 1045 N
    method: 313.5/0.3
  mech_reduced_moment:
    compute: mech.reduced_moment()
    unit: N*m
    expected: 300 N*m
    method: 1000 · 3/10
  mech_reduced_force:
    compute: mech.reduced_force("B")
    unit: N
    expected: 1000 N
    method: 1000 · 3/3
  mech_reduced_inertia:
    compute: mech.reduced_inertia()
    unit: kg*m**2
    expected: 0.180 kg*m**2
    method: 2 · 3²/10²
  mech_reduced_mass:
    compute: mech.reduced_mass("B")
    unit: kg
    expected: 2.00 kg
    method: 2 · 3²/3²
  piston_shifted:
    compute: piston.shifted(100 mm).distance("A", "C")
    unit: mm
    expected: 500 mm
    method: 400 + 100
  lever_curvature_radius:
    compute: lever.curvature_radius("B")
    unit: mm
    expected: 300 mm
    method: B circles about A
  lever_curvature_centre:
    compute: lever.curvature_centre("B").y
    unit: mm
    expected: 400 mm
    method: the height of A
  lever_sliding_velocity:
    compute: lever.sliding_velocity(2, 3).size
    unit: m/s
    expected: 2.40 m/s
    method: 3 · 4/5
  lever_coriolis_acceleration:
    compute: lever.coriolis_acceleration(2, 3).size
    unit: m/s**2
    expected: 17.28 m/s**2
    method: 2 · 3.6 · 2.4, where ω₃ = 1.8/0.5
  lever_sliding_acceleration:
    compute: lever.sliding_acceleration(2, 3).size
    unit: m/s**2
    expected: 11.52 m/s**2
    method: 30 · 3/5 − 3.6² · 0.5
  lever_inertia_couple:
    compute: lever.inertia_couple(3)
    unit: N*m
    expected: -6.72 N*m
    method: −0.5 (30 · 4/5 − 17.28)/0.5
  lever_swing:
    compute: lever.swing(3)
    unit: deg
    expected: 97.18 deg
    method: 2 arcsin(3/4)
  lever_time_ratio:
    compute: lever.time_ratio(3)
    expected: 3.347
    method: (180 + 97.18)/(180 − 97.18)
