format: 1
id: gears
statement: A spur pinion with its wheel and its rack, three other pairs, and a blower's rotor.
figure: []
let:
  pinion: gears.wheel(10 mm, 20)
  spur: gears.pair(pinion, gears.wheel(10 mm, 40))
  rack: gears.rack_pair(pinion)
  helical: gears.pair(gears.wheel(4 mm, 20, beta=30 deg), gears.wheel(4 mm, 40, beta=30 deg))
  crossed: gears.crossed_pair(2 mm, 20, 40, 45 deg, 45 deg)
  worm: gears.worm_pair(5 mm, 2, 40, 10)
  lobes: gears.cycloidal_rotor(100 mm, 2)
answers:
  pinion_thickness_at:
    compute: pinion.thickness_at(110 mm)
    unit: mm
    expected: 6.95 mm
    method: 220 (π/40 + inv 20° − inv 31.32°)
  pinion_shift_for:
    compute: pinion.shift_for(4 mm)
    expected: -0.368
    method: (4 − 6.949)/220 · 20/(2 tan 20°)
  spur_sliding_speed:
    compute: spur.sliding_speed(100 rad/s, 10 mm)
    unit: m/s
    expected: 1.50 m/s
    method: 0.01 (100 + 50)
  spur_specific_sliding1:
    compute: spur.specific_sliding1(10 mm)
    expected: 0.3393
    method: 1 − (34.202 − 5)/(34.202 + 10)
  spur_specific_sliding2:
    compute: spur.specific_sliding2(10 mm)
    expected: -0.5137
    method: 1 − 44.202/29.202
  rack_speed:
    compute: rack.speed(10 rad/s)
    unit: m/s
    expected: 1.00 m/s
    method: 10 · 0.1
  rack_withdrawal_for:
    compute: rack.withdrawal_for(1.5)
    unit: mm
    expected: 2.714 mm
    method: (29.238 + 22.980 − 1.5 · 29.521) sin 20°
  helical_overlap_ratio:
    compute: helical.overlap_ratio(40 mm)
    expected: 1.592
    method: 40 sin 30°/(π · 4)
  crossed_sliding_speed:
    compute: crossed.sliding_speed(100 rad/s)
    unit: m/s
    expected: 4.00 m/s
    method: 100 · 0.028284/cos 45°
  worm_sliding_speed:
    compute: worm.sliding_speed(100 rad/s)
    unit: m/s
    expected: 2.550 m/s
    method: 100 · 0.025/cos 11.31°
  lobes_contact_distance:
    compute: lobes.contact_distance(15 deg)
    unit: mm
    expected: 25.0 mm
    method: 2 · 25 sin(4 · 15°/2)
