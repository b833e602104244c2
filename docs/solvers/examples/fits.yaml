format: 1
id: fits
statement: A steel hub on a solid steel shaft, for which C₁ = 0.7 and C₂ = 5/3 + 0.3.
figure: []
let:
  joint: fits.press_fit(50 mm, 100 mm, 200 GPa, 200 GPa)
answers:
  joint_pressure:
    compute: joint.pressure(40 um)
    unit: MPa
    expected: 60.0 MPa
    method: 0.04 · 200 000/(50 · 8/3)
  joint_interference:
    compute: joint.interference(30 MPa)
    unit: mm
    expected: 0.0200 mm
    method: 30 · 50 · (8/3)/200 000
  joint_hub_growth:
    compute: joint.hub_growth(60 MPa)
    unit: mm
    expected: 0.0295 mm
    method: 60 · 50 · 1.9667/200 000
  joint_hub_stress:
    compute: joint.hub_stress(60 MPa)
    unit: MPa
    expected: 100 MPa
    method: 60 (100² + 50²)/(100² − 50²)
  joint_hub_equivalent:
    compute: joint.hub_equivalent(60 MPa)
    unit: MPa
    expected: 160 MPa
    method: 100 + 60
  joint_shaft_stress:
    compute: joint.shaft_stress(60 MPa)
    unit: MPa
    expected: 60.0 MPa
    method: the pressure itself, in a solid shaft
