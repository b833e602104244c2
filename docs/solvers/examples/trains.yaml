format: 1
id: trains
statement: A planetary train with a fixed ring, and a gearbox with two sliding pairs.
figure: []
models:
  train:
    kind: train
    teeth: {1: 20, 2: 30, 3: 80}
    meshes:
      - external: [1, 2]
      - internal: [2, 3]
    carriers: {C: 2}
    fixed: 3
    planets: {C: 4}
    module: 2 mm
    speeds: {1: 1000 rpm}
    torques: {1: 40 N*m}
    balancing: [C]
    inertias: {1: 0.01 kg*m**2, C: 0.5 kg*m**2}
  box:
    kind: train
    teeth: {1: 20, 2: 40, 3: 30, 4: 30}
    meshes:
      - {external: [1, 2], sliding: true}
      - {external: [3, 4], sliding: true}
    shafts: [[1, 3], [2, 4]]
answers:
  train_ratio:
    compute: train.ratio(1, 3, held="C")
    expected: -4.00
    method: −80/20
  train_speed:
    compute: train.speed("C")
    unit: rpm
    expected: 200 rpm
    method: 1000/(1 + 4)
  train_torque:
    compute: train.torque("C")
    unit: N*m
    expected: -200 N*m
    method: −40 · 5
  train_reduced_moment:
    compute: train.reduced_moment("C")
    unit: N*m
    expected: 200 N*m
    method: 40 · 5
  train_reduced_inertia:
    compute: train.reduced_inertia(1)
    unit: kg*m**2
    expected: 0.0300 kg*m**2
    method: 0.01 + 0.5/5²
  train_centre_distance:
    compute: train.centre_distance(1, 2)
    unit: mm
    expected: 50.0 mm
    method: 2 (20 + 30)/2
  train_orbit_radius:
    compute: train.orbit_radius(2)
    unit: mm
    expected: 50.0 mm
    method: the same distance
  train_mesh_force:
    compute: train.mesh_force(1, 2)
    unit: N
    expected: 500 N
    method: 40/(0.02 · 4)
  train_bearing_force:
    compute: train.bearing_force(2)
    unit: N
    expected: 1000 N
    method: 200/(0.05 · 4)
  train_is_coaxial:
    kind: choice
    compute: train.is_coaxial(2)
    expected: yes
    method: 20 + 30 = 80 − 30
  train_assembles:
    kind: choice
    compute: train.assembles(2)
    expected: yes
    method: (20 + 80)/4 is whole
  train_clears:
    kind: choice
    compute: train.clears(2)
    expected: yes
    method: 2 · 50 sin 45° is more than the tip diameter of 64 mm
  train_most_planets:
    kind: integer
    compute: train.most_planets(2)
    expected: 4
    method: 180°/arcsin(32/50) is 4.5
  train_is_one_shaft:
    kind: choice
    compute: train.is_one_shaft(1, "C")
    expected: no
    method: the sun and the carrier turn apart
  box_engaging:
    compute: box.engaging(1).ratio(1, 2)
    expected: -2.00
    method: −40/20
