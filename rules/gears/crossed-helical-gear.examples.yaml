- name: Light pump drive at right angles
  source: Separate calculation
  given:
    power: 0.4 kW
    pinion_speed: 1440 rpm
    shaft_angle: 90 deg
    pinion_helix_angle: 50 deg
    normal_module: 2.5 mm
    pinion_teeth: 18
    gear_teeth: 36
    friction_coefficient: 0.06
  expect:
    values:
      centre_distance: 93.747 mm
      gear_speed: 720 rpm
      sliding_velocity: 6.8905 m/s
      normal_load: 116.59 N
      radial_load: 39.875 N
      gear_tangential_load: 79.428 N
      pinion_axial_load: 79.428 N
      gear_axial_load: 75.78 N
      efficiency: 0.8795
      gear_torque: 4.6659 N*m
      contact_ratio: 1.8145
    checks:
      load: pass
    verdict: pass
    margins:
      undercut: 296.4 %
      undercut-limit: 653.1 %
      pinion-root-circle: 700.1 %
      gear-root-circle: 1242.7 %
      sliding-speed: 65.5 %
      sliding-speed-limit: 82.77 %
      pitch-line-speed: 97.361 %
      self-locking: 0.6813
      driven-helix: 46.7 %
      driven-helix-limit: 52.4 %
      load: 70.85 %
      load-for-module: 96.269 %
      mesh-losses: 75.9 %
      mesh-losses-limit: 339.7 %
      pointed-teeth: 49.4 %
- name: A pair reworked on the same centres
  source: A worked problem in machine design lecture notes
  given:
    shaft_angle: 90 deg
    normal_module: 4 mm
    pinion_teeth: 44
    gear_teeth: 44
    centre_distance: 282.84 mm
  expect:
    values:
      gear_helix_angle: 28.85 deg
      gear_diameter: 200.94 mm
      pinion_diameter: 364.75 mm
    verdict: pass
- name: Opposite hands, beyond the rating
  source: Separate calculation
  given:
    power: 3 kW
    pinion_speed: 1440 rpm
    pinion_helix_angle: 50 deg
    normal_module: 2.5 mm
    pinion_teeth: 18
    gear_teeth: 36
    friction_coefficient: 0.06
    hands: opposite
    gear_helix_angle: 30 deg
    allowable_load: 600 N
  expect:
    values:
      shaft_angle: 20 deg
      centre_distance: 86.965 mm
      gear_speed: 720 rpm
      sliding_velocity: 2.0846 m/s
      normal_load: 874.4 N
      radial_load: 299.06 N
      gear_tangential_load: 737.82 N
      pinion_axial_load: 595.71 N
      gear_axial_load: 365.4 N
      efficiency: 0.96354
      gear_torque: 38.338 N*m
      contact_ratio: 1.7913
    checks:
      rated-load: fail
    verdict: fail
    margins: {rated-load: -45.7 %}
- name: Opposite hands, the gear having the steeper helix
  source: Separate calculation
  given:
    power: 0.4 kW
    pinion_speed: 1440 rpm
    pinion_helix_angle: 10 deg
    normal_module: 2.5 mm
    pinion_teeth: 18
    gear_teeth: 36
    friction_coefficient: 0.06
    hands: opposite
    gear_helix_angle: 30 deg
    allowable_load: 600 N
  expect:
    values:
      centre_distance: 74.809 mm
      gear_speed: 720 rpm
      sliding_velocity: 1.3606 m/s
      normal_load: 126.89 N
      radial_load: 43.398 N
      gear_tangential_load: 99.454 N
      pinion_axial_load: 28.203 N
      gear_axial_load: 66.211 N
      efficiency: 0.9741
      gear_torque: 5.1678 N*m
      contact_ratio: 1.6581
    checks:
      rated-load: pass
    verdict: pass
- name: Locked by friction, with short teeth
  source: Separate calculation
  given:
    power: 2 kW
    pinion_speed: 1440 rpm
    shaft_angle: 90 deg
    pinion_helix_angle: 5 deg
    normal_module: 2.5 mm
    pinion_teeth: 8
    gear_teeth: 36
    friction_coefficient: 0.1
    addendum_ratio: 0.5
  expect:
    values:
      efficiency: -0.21436
    checks:
      self-locking: fail
      contact-ratio: fail
      load: fail
      undercut: fail
    verdict: fail
- name: Far above the guide, with no rating
  source: Separate calculation
  given:
    shaft_angle: 90 deg
    normal_module: 1 mm
    pinion_teeth: 20
    gear_teeth: 20
    pinion_helix_angle: 45 deg
    power: 500 kW
    pinion_speed: 100 rpm
  expect:
    values:
      normal_load: 5081.1 kN
    checks:
      load: fail
      rated-load: unknown
      load-for-module: fail
    verdict: fail
- name: Eight teeth, whose contact ends at the base circle
  source: Separate calculation
  given:
    shaft_angle: 90 deg
    pinion_helix_angle: 20 deg
    normal_module: 2.5 mm
    pinion_teeth: 8
    gear_teeth: 36
  expect:
    values:
      contact_ratio: 1.2381
    checks:
      undercut: fail

# Margins and outer limits
- name: Above the guide, with no rating
  like: Light pump drive at right angles
  given: {power: 2 kW}
  expect:
    values: {normal_circular_pitch: 7.854 mm, normal_diametral_pitch: 10.16 1/in}
    margins: {load: -45.7 %}
    checks: {load: fail, rated-load: unknown}
    verdict: incomplete
- name: A rating that no tooth bears out
  like: Light pump drive at right angles
  given: {power: 30 kW, allowable_load: 50 kN}
  expect:
    margins: {load-for-module: -179.8 %}
    checks: {load-for-module: fail}
    verdict: fail
- name: Sliding at 72 m/s
  like: Light pump drive at right angles
  given: {pinion_speed: 15000 rpm}
  expect:
    margins: {sliding-speed: -258.9 %, sliding-speed-limit: -79.4 %}
    checks: {sliding-speed: fail, sliding-speed-limit: fail}
    verdict: fail
- name: Nearly parallel shafts at 220 m/s
  like: Light pump drive at right angles
  given: {shaft_angle: 10 deg, pinion_helix_angle: 5 deg, pinion_speed: 93000 rpm}
  expect:
    margins: {pitch-line-speed: -10.0 %}
    checks: {pitch-line-speed: fail}
    verdict: fail
- name: A worm driven by its wheel
  like: Light pump drive at right angles
  given: {pinion_helix_angle: 3 deg, friction_coefficient: 0.001}
  expect:
    margins: {driven-helix: -16.0 %, driven-helix-limit: -3.6 %, self-locking: 0.04818}
    checks: {driven-helix: fail, driven-helix-limit: fail}
    verdict: fail
- name: A steep driven helix, with no friction stated
  like: Light pump drive at right angles
  given: {pinion_helix_angle: 9 deg, friction_coefficient: ~}
  expect:
    unchecked: [self-locking]
    verdict: incomplete
- name: The default friction, typed
  like: Light pump drive at right angles
  given: {friction_coefficient: 0}
  expect:
    unchecked: [self-locking]
    verdict: pass
- name: Teeth that come to a point
  like: Light pump drive at right angles
  given: {normal_pressure_angle: 34 deg, addendum_ratio: 1.5}
  expect:
    margins: {pointed-teeth: -40.5 %}
    checks: {pointed-teeth: fail}
    verdict: fail
- name: A power with no speed
  like: Light pump drive at right angles
  given: {pinion_speed: ~}
  expect:
    verdict: incomplete
- name: Seven teeth
  like: Light pump drive at right angles
  given: {pinion_helix_angle: 20 deg, pinion_teeth: 7, power: 0.1 kW}
  expect:
    margins: {undercut: -50.7 %, undercut-limit: -6.3 %}
    checks: {undercut: fail, undercut-limit: fail}
    verdict: fail
- name: One tooth on the pinion
  like: Light pump drive at right angles
  given: {pinion_helix_angle: 68 deg, pinion_teeth: 1, power: 0.01 kW}
  expect:
    margins: {pinion-root-circle: -23.7 %}
    checks: {pinion-root-circle: fail}
    verdict: fail
- name: One tooth on the gear
  like: Light pump drive at right angles
  given: {pinion_helix_angle: 22 deg, gear_teeth: 1}
  expect:
    margins: {gear-root-circle: -23.7 %}
    checks: {gear-root-circle: fail}
    verdict: fail
- name: Short teeth that just keep contact
  like: Light pump drive at right angles
  given: {addendum_ratio: 0.54}
  expect:
    values: {contact_ratio: 1.0168}
    margins: {contact-ratio: 1.7 %}
- name: Short teeth that just lose contact
  like: Light pump drive at right angles
  given: {addendum_ratio: 0.52}
  expect:
    values: {contact_ratio: 0.9808}
    margins: {contact-ratio: -1.9 %}
    checks: {contact-ratio: fail}
- name: Within the guide, on fine teeth
  like: Light pump drive at right angles
  given: {normal_module: 1 mm, pinion_teeth: 45, gear_teeth: 90, power: 1.2 kW}
  expect:
    values: {normal_load: 349.76 N}
    checks: {load: pass, rated-load: unknown}
    verdict: incomplete
- name: Nearly all the power turned to heat
  like: Light pump drive at right angles
  given: {pinion_helix_angle: 7 deg, friction_coefficient: 0.11}
  expect:
    margins: {mesh-losses: -90.81 %, mesh-losses-limit: -77.02 %}
    checks: {self-locking: pass, mesh-losses: fail, mesh-losses-limit: fail}
    verdict: fail
