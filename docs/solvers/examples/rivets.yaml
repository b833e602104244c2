format: 1
id: rivets
statement: A strip with one rivet in its outer row, and two in the next.
figure: []
let:
  strip: rivets.joint(200 mm, 10 mm, 20 mm, 3, 80 MPa, 60 MPa, 120 MPa)
answers:
  strip_tearing_at:
    compute: strip.tearing_at(2, 1)
    unit: N
    expected: 146850 N
    method: (200 − 2 · 20) · 10 · 80 + 60 · π · 20²/4
