format: 1
id: mesh_forces
statement: One pair of spur gears.
figure: []
models:
  drive:
    kind: gear_drive
    speed: 1200 rpm
    turns: clockwise
    input_torque: 40 N*m
    stages:
      - {type: spur, teeth: [20, 60], module: 4 mm, side: down}
answers:
  drive_speed:
    compute: drive.speed("II")
    unit: rpm
    expected: 400 rpm
    method: 1200 · 20/60
  drive_torque:
    compute: drive.torque("II")
    unit: N*m
    expected: 120 N*m
    method: 40 · 60/20
  drive_gear:
    compute: drive.gear(1).tangential
    unit: N
    expected: 1000 N
    method: 40/0.04
  drive_sense:
    kind: choice
    options: [clockwise, anticlockwise]
    compute: drive.sense("II")
    expected: anticlockwise
    method: an external mesh reverses the sense
