format: 1
id: tables
statement: A table of sample ropes.
figure: []
models:
  ropes:
    kind: table
    title: Sample ropes
    columns:
      d: {unit: mm}
      F: {unit: kN}
      strands: {heading: Strands}
    rows:
      - [10, 4, 6]
      - [20, 16, 6]
      - [30, 36, 8]
answers:
  ropes_row:
    compute: ropes.row(d=20 mm).F
    unit: kN
    expected: 16.0 kN
    method: the second row
  ropes_first:
    compute: ropes.first(F=20 kN).d
    unit: mm
    expected: 30.0 mm
    method: 36 is the first load of at least 20
  ropes_last:
    compute: ropes.last(F=20 kN).d
    unit: mm
    expected: 20.0 mm
    method: 16 is the last load of at most 20
  ropes_nearest:
    compute: ropes.nearest(d=14 mm).F
    unit: kN
    expected: 4.00 kN
    method: 14 is nearer to 10 than to 20
  ropes_interpolate:
    compute: ropes.interpolate(d=25 mm).F
    unit: kN
    expected: 26.0 kN
    method: (16 + 36)/2
  ropes_where:
    compute: ropes.where(strands=8).first(F=10 kN).d
    unit: mm
    expected: 30.0 mm
    method: only the last row has 8 strands
