- name: Steel reducer
  source: Separate calculation
  given:
    power: 22 kW
    pinion_speed: 1800 rpm
    pinion_teeth: 24
    gear_teeth: 72
    normal_module: 5 mm
    helix_angle: 30 deg
    face_width: 60 mm
    tooth_form: 20-full-depth
    cut: by-speed
    service_factor: 1.25
    pinion_allowable_stress: 140 MPa
    gear_allowable_stress: 100 MPa
    elastic_modulus: 207 GPa
    tooth_error: 0.02 mm
    steel_hardness: 280 BHN
    flexural_endurance_limit: 350 MPa
  expect:
    values:
      pinion_diameter: 138.56 mm
      centre_distance: 277.13 mm
      face_contact_ratio: 1.9099
      tangential_load: 1684.6 N
      radial_load: 708 N
      axial_load: 972.61 N
      normal_load: 2070.1 N
      velocity_factor: 0.53458
      beam_strength: 13739 N
      bending_safety_factor: 3.4878
      deformation_factor: 229.77 N/mm
      load_stress_factor: 1.2544 MPa
      dynamic_load: 9767.3 N
      wear_load: 20858 N
      endurance_strength: 42658 N
    checks:
      axial-overlap: pass
      undercut: pass
    verdict: pass
    margins:
      bending: 248.8 %
      wear: 113.5 %
      endurance: 336.7 %
      undercut: 108.0 %
      undercut-limit: 310.6 %
      interference: 3.1 %
      axial-overlap: 90.99 %
      axial-overlap-limit: 663.9 %
      steep-helix: 33.3 %
      steep-helix-limit: 50.0 %
      pitch-line-speed: 73.88 %
      pitch-line-speed-limit: 93.47 %
- name: Rated power
  source: Jindal, Machine Design, example 26-3, as the FOSSEE textbook companion gives its answers
  given:
    pinion_teeth: 24
    gear_teeth: 72
    helix_angle: 24 deg
    pinion_speed: 720 rpm
    normal_module: 5 mm
    face_width: 50 mm
    tooth_form: 20-full-depth
    allowable_stress: 200 MPa
    pinion_form_factor: 0.36244
    cut: generated
    service_factor: 1.4
    bending_safety_factor: 2
  expect:
    values:
      power: 22.936 kW
- name: Overloaded narrow pair
  source: Separate calculation
  given:
    power: 20 kW
    pinion_speed: 2400 rpm
    pinion_teeth: 13
    gear_teeth: 52
    normal_module: 4 mm
    helix_angle: 15 deg
    face_width: 30 mm
    tooth_form: 20-full-depth
    cut: by-speed
    allowable_stress: 100 MPa
    deformation_factor: 300 N/mm
    load_stress_factor: 0.8 MPa
  expect:
    values:
      velocity_factor: 0.47003
      bending_safety_factor: 0.54409
      dynamic_load: 9222.9 N
      wear_load: 2215.7 N
    checks:
      bending: fail
      wear: fail
      axial-overlap: fail
      undercut: fail
      interference: fail
    verdict: fail
- name: Fast herringbone pair, standard in the plane of rotation
  source: Separate calculation
  given:
    power: 15 kW
    pinion_speed: 10000 rpm
    pinion_diameter: 80 mm
    gear_diameter: 320 mm
    transverse_module: 2.5 mm
    helix_angle: 45 deg
    helix_type: double
    face_width_in_transverse_modules: 16
    tooth_form: 20-stub
    tooth_form_plane: transverse
    cut: by-speed
    allowable_stress: 100 MPa
    elastic_modulus: 200 GPa
    tooth_error: 0.01 mm
    surface_endurance_limit: 618 MPa
  expect:
    values:
      normal_pressure_angle: 14.433 deg
      face_contact_ratio: 2.5465
      axial_load: 0 N
      radial_load: 130.34 N
      velocity_factor: 0.10385
      bending_safety_factor: 1.0675
      deformation_factor: 115 N/mm
      load_stress_factor: 0.67994 MPa
      dynamic_load: 2133.6 N
      wear_load: 6962.6 N
    verdict: pass
- name: Module for a face of three normal pitches
  source: A problem from a worked test solution, calculated apart from the engine
  given:
    power: 35 kW
    pinion_speed: 2000 rpm
    pinion_teeth: 25
    helix_angle: 30 deg
    face_width_in_normal_pitches: 3
    tooth_form: 20-full-depth
    velocity_constant: 6 m/s
    service_factor: 1.5
    allowable_stress: 100 MPa
    bending_safety_factor: 1.5
  expect:
    values:
      transverse_module: 7.6748 mm
      normal_module: 6.6466 mm
- name: Helix angle for a given centre distance
  source: Separate calculation
  given:
    pinion_teeth: 20
    gear_teeth: 60
    normal_module: 4 mm
    centre_distance: 175 mm
  expect:
    values:
      helix_angle: 23.896 deg
- name: Stub teeth on a face too narrow to keep them in contact
  source: Separate calculation
  given:
    power: 0.2 kW
    pinion_speed: 1000 rpm
    pinion_teeth: 20
    gear_teeth: 20
    normal_module: 6 mm
    helix_angle: 45 deg
    face_width: 3 mm
    tooth_form: 20-stub
    cut: accurate
    allowable_stress: 200 MPa
    deformation_factor: 114 N/mm
    steel_hardness: 350 BHN
  expect:
    values:
      contact_ratio: 0.80994
      total_contact_ratio: 0.92248
    checks:
      contact-ratio: fail
    verdict: fail

# Margins and outer limits
- name: A face ten diameters wide
  like: Steel reducer
  given: {normal_module: 2 mm, face_width: 530 mm}
  expect:
    margins: {face-to-diameter-limit: -218.7 %}
    checks: {face-to-diameter-limit: fail}
    verdict: fail
- name: A helix of 70 degrees
  like: Steel reducer
  given: {helix_angle: 70 deg}
  expect:
    margins: {steep-helix: -55.6 %, steep-helix-limit: -16.7 %}
    checks: {steep-helix: fail, steep-helix-limit: fail}
    verdict: fail
- name: A steep helix on a narrow face
  like: Steel reducer
  given: {power: 2 kW, helix_angle: 45 deg, face_width: 9 mm}
  expect:
    margins: {axial-overlap: -59.5 %, axial-overlap-limit: -19.0 %}
    checks: {axial-overlap: fail, axial-overlap-limit: fail}
    verdict: fail
- name: A shallow helix on a face like a blade
  like: Steel reducer
  given: {power: 0.1 kW, helix_angle: 1 deg, face_width: 3 mm}
  expect:
    margins: {axial-overlap-limit: -40.0 %}
    checks: {axial-overlap-limit: fail}
    verdict: fail
- name: At 220 m/s
  like: Steel reducer
  given: {pinion_speed: 30000 rpm}
  expect:
    margins: {pitch-line-speed: -335.3 %, pitch-line-speed-limit: -8.8 %}
    checks: {pitch-line-speed: fail, pitch-line-speed-limit: fail}
    verdict: fail
- name: Seven teeth on a shallow helix
  like: Steel reducer
  given: {pinion_teeth: 7, helix_angle: 15 deg, cut: accurate}
  expect:
    margins: {undercut: -54.9 %, undercut-limit: -13.7 %}
    checks: {undercut: fail, undercut-limit: fail}
    verdict: fail
- name: Four teeth on a steep helix
  like: Steel reducer
  given: {pinion_teeth: 4, helix_angle: 50 deg, cut: accurate}
  expect:
    margins: {undercut-limit: -20.0 %}
    checks: {undercut-limit: fail}
    verdict: fail
- name: One tooth
  like: Steel reducer
  given: {pinion_teeth: 1, gear_teeth: 30, helix_angle: 60 deg, cut: accurate}
  expect:
    margins: {pinion-root-circle: -20.0 %}
    checks: {pinion-root-circle: fail}
    verdict: fail
- name: A face that just keeps contact
  like: Stub teeth on a face too narrow to keep them in contact
  given: {face_width: 5.3 mm}
  expect:
    values: {total_contact_ratio: 1.0088}
    margins: {contact-ratio: 0.9 %}
- name: A face that just loses contact
  like: Stub teeth on a face too narrow to keep them in contact
  given: {face_width: 4.9 mm}
  expect:
    values: {total_contact_ratio: 0.99376}
    margins: {contact-ratio: -0.6 %}
    checks: {contact-ratio: fail}
- name: Internal stub teeth that rely on the helix
  like: Steel reducer
  given: {mesh: internal, tooth_form: 20-stub, helix_angle: 45 deg}
  expect:
    values: {contact_ratio: 0.86686, wear_load: 76636 N}
    checks: {shortened-ring: not-applicable}
    verdict: pass
- name: Rough teeth on a steep, slow helix
  like: Steel reducer
  given: {helix_angle: 45 deg, pinion_speed: 200 rpm, power: 0.5 kW, tooth_error: 0.08 mm, cut: ordinary}
  expect:
    values: {dynamic_load: 3956.4 N}
- name: Rough teeth on a steep, fast helix
  like: Steel reducer
  given: {helix_angle: 45 deg, pinion_speed: 6000 rpm}
  expect:
    values: {dynamic_load: 5380.7 N}
- name: At 9.8 m/s
  like: Steel reducer
  given: {pinion_speed: 1350 rpm}
  expect:
    values: {velocity_factor: 0.37988}
- name: At 19.6 m/s
  like: Steel reducer
  given: {pinion_speed: 2700 rpm}
  expect:
    values: {velocity_factor: 0.43366}
- name: At 20.3 m/s
  like: Steel reducer
  given: {pinion_speed: 2800 rpm}
  expect:
    values: {velocity_factor: 0.14266}
- name: Too slow for the helical velocity factors
  like: Steel reducer
  given: {pinion_speed: 675 rpm}
  expect:
    checks: {bending: unknown}
    verdict: incomplete
- name: Pitches of the normal section
  source: Separate calculation
  given: {normal_module: 4 mm, face_width: 50 mm}
  expect:
    values: {normal_diametral_pitch: 6.35 1/in, face_width_in_normal_modules: 12.5}
