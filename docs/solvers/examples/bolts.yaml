format: 1
id: bolts
statement: Two bolts under an eccentric force, and a preloaded bolt.
figure: []
let:
  pair: bolts.group([[0 mm, 0 mm], [100 mm, 0 mm]], F_y=-2 kN, at=[300 mm, 0 mm])
  stud: bolts.preloaded(120 kN, 30 kN, 0.35)
answers:
  pair_radius:
    compute: pair.radius(2)
    unit: mm
    expected: 50.0 mm
    method: 100/2
  pair_moment_force:
    compute: pair.moment_force(2)
    unit: kN
    expected: 5.00 kN
    method: 2 · 250 · 50/(2 · 50²)
  pair_force:
    compute: pair.force(2)
    unit: kN
    expected: 6.00 kN
    method: 5 + 2/2
  stud_design_force:
    compute: stud.design_force(1.3)
    unit: kN
    expected: 166.5 kN
    method: 1.3 · 120 + 0.35 · 30
