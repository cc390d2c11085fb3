- name: Outer spring 15 mm longer
  source: A lab manual's problem, calculated apart from the engine; the free length and allowable stress are assumed
  given: {load: 400 N, outer_wire_diameter: 5 mm, outer_mean_diameter: 40 mm, outer_active_coils: 10,
          inner_wire_diameter: 4 mm, inner_mean_diameter: 30 mm, inner_active_coils: 8, outer_free_length: 95 mm,
          length_difference: 15 mm, shear_modulus: 84 GPa, allowable_shear_stress: 350 MPa}
  expect:
    values: {deflection: 25.846 mm, inner_deflection: 10.846 mm, outer_load: 265.02 N, inner_load: 134.98 N,
             outer_shear_stress: 255.70 MPa, inner_shear_stress: 192.92 MPa, spring_rate: 22.698 N/mm,
             radial_clearance: 0.5 mm, safety_factor: 1.3688}
    checks: {clearance-margin: pass}
    verdict: pass
- name: Matched valve springs, sized from the load
  source: A lab manual's problem, calculated apart from the engine
  given: {load: 5000 N, deflection: 40 mm, proportions: matched, spring_index: 6, shear_modulus: 80 GPa,
          allowable_shear_stress: 850 MPa, safety_factor: 1}
  expect:
    values: {outer_load: 3461.5 N, inner_load: 1538.5 N, outer_wire_diameter: 8.8279 mm,
             inner_wire_diameter: 5.8853 mm, outer_mean_diameter: 52.968 mm, inner_mean_diameter: 35.312 mm,
             outer_active_coils: 4.7228, inner_active_coils: 7.0842}
    verdict: pass
- name: Inner spring 15 mm longer
  like: Outer spring 15 mm longer
  source: Calculated apart from the engine
  given: {length_difference: -15 mm}
  expect:
    values: {deflection: 24.399 mm, outer_load: 96.373 N, inner_shear_stress: 433.97 MPa}
    checks: {outer-stress: pass, inner-stress: fail}
- name: A load too small to reach the inner spring
  like: Outer spring 15 mm longer
  source: Calculated apart from the engine
  given: {load: 100 N}
  expect:
    values: {deflection: 9.7524 mm, outer_load: 100 N}
    verdict: pass
- name: Short springs of equal length, overloaded
  like: Outer spring 15 mm longer
  source: Calculated apart from the engine
  given: {load: 900 N, outer_free_length: 75 mm, length_difference: 0 mm}
  expect:
    values: {deflection: 39.650 mm, outer_shear_stress: 392.27 MPa}
    checks: {outer-stress: fail, outer-solid: fail, inner-solid: fail}
- name: Slender springs that do not nest
  like: Outer spring 15 mm longer
  source: Calculated apart from the engine
  given: {inner_mean_diameter: 32 mm, outer_free_length: 220 mm}
  expect:
    values: {radial_clearance: -0.5 mm}
    checks: {clearance: fail, clearance-margin: fail, slenderness: fail}

# Margins
- name: Margins of both springs
  like: Outer spring 15 mm longer
  source: Calculated apart from the engine
  given: {outer_setting_stress: 700 MPa, inner_setting_stress: 650 MPa, inner_mean_diameter: 28 mm}
  expect:
    values: {outer_wahl_factor: 1.184 ± 0.01 %}
    margins: {outer-stress: 30.37 %, inner-stress: 43.1 %, outer-solid: 10.9 %, inner-solid: 37.96 %,
              outer-set-when-solid: 50.53 %, inner-set-when-solid: 36.36 %, clearance: 8.57 %,
              clearance-margin: 5.7 %, slenderness: 45.68 %, outer-index-range: 33.33 %,
              outer-index-range-limit: 77.14 %, outer-open-pitch: 82.29 %, outer-coils-fit-solid-length: 20 %,
              outer-allowable-within-yield: 50 %}
    unchecked: [fatigue, surge]
    verdict: pass
- name: Soft wire that sets when solid
  like: Outer spring 15 mm longer
  source: Calculated apart from the engine
  given: {outer_setting_stress: 300 MPa, inner_setting_stress: 300 MPa}
  expect:
    margins: {outer-set-when-solid: -15.4 %, inner-set-when-solid: -18.6 %, inner-allowable-within-yield: -16.67 %}
    verdict: fail
- name: Lengths that overstress any wire when solid
  like: Outer spring 15 mm longer
  source: Calculated apart from the engine
  given: {outer_free_length: 290 mm, guided: "yes"}
  expect:
    checks: {outer-set-when-solid: unknown}
    verdict: incomplete

# Springs that cannot be
- name: A tight stub inside an endless loose coil
  like: Outer spring 15 mm longer
  source: Calculated apart from the engine
  given: {inner_mean_diameter: 9 mm, inner_active_coils: 0.8, outer_mean_diameter: 200 mm, outer_active_coils: 1200}
  expect:
    margins: {inner-index-range: -43.75 %, inner-index-range-limit: -10 %, outer-index-range: -233.33 %,
              outer-index-range-limit: -14.3 %, inner-open-pitch: -733.33 %}
    checks: {plausible-inner-active-coils: unknown, plausible-outer-active-coils: unknown}
    verdict: fail
- name: A solid length shorter than the coils
  like: Outer spring 15 mm longer
  source: Calculated apart from the engine
  given: {outer_solid_length: 40 mm}
  expect:
    margins: {outer-coils-fit-solid-length: -20 %}
    verdict: fail
- name: An allowable stress that no wire of the outer size bears
  like: Outer spring 15 mm longer
  source: Calculated apart from the engine
  given: {outer_wire_diameter: 8 mm, outer_mean_diameter: 48 mm, allowable_shear_stress: 1600 MPa}
  expect:
    margins: {outer-allowable-within-any-wire: -2.67 %}
    verdict: fail

# What is left out or stated
- name: Too many coils to stand, with no free length
  like: Outer spring 15 mm longer
  source: Calculated apart from the engine
  given: {outer_free_length: ~, outer_active_coils: 50, inner_active_coils: 40}
  expect:
    unchecked: [buckling]
    verdict: incomplete
- name: A stress factor of 1, with room to spare
  like: Outer spring 15 mm longer
  source: Calculated apart from the engine
  given: {outer_wahl_factor: 1}
  expect:
    margins: {outer-direct-shear: 34.44 %, outer-direct-shear-limit: 40.4 %}
    verdict: pass
- name: A stress factor of 1 that hides an overload in a tight coil
  like: A stress factor of 1, with room to spare
  given: {inner_mean_diameter: 12 mm, inner_wahl_factor: 1, inner_allowable_shear_stress: 115 MPa}
  expect:
    margins: {inner-stress: 2.9 %, inner-direct-shear: -13.28 %, inner-direct-shear-limit: -2.98 %}
    verdict: fail
