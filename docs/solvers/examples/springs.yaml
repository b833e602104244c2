format: 1
id: springs
statement: >
  A leaf spring with P = 4500 N at each eye, L = 500 mm and N = 18, and a helical spring of 2
  N/mm.
figure: []
let:
  leaves: springs.leaf(1 m, 50 mm, 10 mm, 200 GPa, 6, 2)
models:
  coil: {kind: spring, wire: 2 mm, diameter: 20 mm, turns: 10, shear_modulus: 80 GPa}
answers:
  leaves_graduated_stress:
    compute: leaves.graduated_stress(9 kN)
    unit: MPa
    expected: 300 MPa
    method: 12 · 4500 · 500/(18 · 50 · 10²)
  leaves_full_stress:
    compute: leaves.full_stress(9 kN)
    unit: MPa
    expected: 450 MPa
    method: 1.5 · 300
  leaves_nipped_stress:
    compute: leaves.nipped_stress(9 kN)
    unit: MPa
    expected: 337.5 MPa
    method: 6 · 4500 · 500/(8 · 50 · 10²)
  leaves_deflection:
    compute: leaves.deflection(9 kN)
    unit: mm
    expected: 37.5 mm
    method: 12 · 4500 · 500³/(18 · 200 000 · 50 · 10³)
  leaves_nip:
    compute: leaves.nip(9 kN)
    unit: mm
    expected: 14.06 mm
    method: 2 · 4500 · 500³/(8 · 200 000 · 50 · 10³)
  leaves_nip_load:
    compute: leaves.nip_load(9 kN)
    unit: N
    expected: 750 N
    method: 2 · 6 · 2 · 4500/(8 · 18)
  coil_deflection:
    compute: coil.deflection(50 N)
    unit: mm
    expected: 25.0 mm
    method: 50/2
  coil_force:
    compute: coil.force(10 mm)
    unit: N
    expected: 20.0 N
    method: 2 · 10
  coil_energy:
    compute: coil.energy(50 N)
    unit: J
    expected: 0.625 J
    method: 50 · 0.025/2
