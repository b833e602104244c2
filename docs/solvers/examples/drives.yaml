format: 1
id: drives
statement: A motor, a belt and a pair of gears.
figure: []
models:
  line:
    kind: drive
    motor_speed: 1440 rpm
    motor_power: 4 kW
    stages:
      - {type: belt, ratio: 2, efficiency: 0.95}
      - {type: spur, ratio: 4, efficiency: 0.97}
answers:
  line_speed:
    compute: line.speed(2)
    unit: rpm
    expected: 180 rpm
    method: 1440/(2 · 4)
  line_power:
    compute: line.power(2)
    unit: kW
    expected: 3.686 kW
    method: 4 · 0.95 · 0.97
  line_torque:
    compute: line.torque(2)
    unit: N*m
    expected: 195.5 N*m
    method: 3686/(6π)
