- name: Nine ropes for 250 kW
  source: A lab manual's sample problem, calculated apart from the engine
  given:
    power: 250 kW
    pulley_diameter: 1.2 m
    speed: 300 rpm
    wrap_angle: 180 deg
    groove_angle: 45 deg
    friction_coefficient: 0.3
    rope_mass: 1.3 kg/m
    max_tension: 2200 N
    ropes: 9
  expect:
    values:
      centrifugal_tension: 461.90 N
      slack_tension: 148.08 N
      power_per_rope: 29.971 kW
      required_ropes: 8.3413
      speed_for_max_power: 378.01 rpm
      max_power: 286.80 kW
    verdict: pass
- name: Shaft under the overhung pulley
  source: The same sample problem, calculated apart from the engine
  like: Nine ropes for 250 kW
  given:
    overhang: 0.5 m
    allowable_shear_stress: 40 MPa
    shaft_diameter: 125 mm
  expect:
    values:
      bending_moment: 12645 N*m
      equivalent_torque: 14941 N*m
      required_shaft_diameter: 123.91 mm
    verdict: pass
- name: Too few ropes on too thin a shaft
  source: Calculated apart from the engine
  like: Shaft under the overhung pulley
  given:
    ropes: 8
    shaft_diameter: 100 mm
  expect:
    checks:
      ropes: fail
      shaft: fail
- name: So fast that the ropes lose all grip
  source: Calculated apart from the engine
  like: Nine ropes for 250 kW
  given:
    speed: 900 rpm
  expect:
    values:
      centrifugal_tension: 4157.1 N
    verdict: fail
- name: Two pulleys, with the rope given by its size and stress
  source: Calculated apart from the engine
  given:
    power: 120 kW
    pulley_diameter: 1 m
    large_pulley_diameter: 2.5 m
    centre_distance: 8 m
    speed: 400 rpm
    groove_angle: 45 deg
    friction_coefficient: 0.28
    rope_diameter: 40 mm
    density: 1100 kg/m^3
    allowable_stress: 1.6 MPa
    ropes: 6
  expect:
    values:
      rope_length: 21.568 m
      tension_ratio: 8.6819
      required_ropes: 4.6112
    verdict: pass
- name: Margins of a mill drive
  source: A separate calculation
  like: Shaft under the overhung pulley
  given: {wrap_angle: ~, large_pulley_diameter: 3 m, centre_distance: 12 m, rope_diameter: 50 mm}
  expect:
    values: {shaft_load: 25407 N, power_per_rope: 29.623 kW}
    margins:
      ropes: 6.6 %
      shaft: 0.8 %
      shaft-within-pulley: 89.58 %
      pull-for-pulley: 99.1813 %
      usual-belt-speed: 37.2 %
      usual-belt-speed-limit: 62.3 %
      rope-flexing: 20 %
      rope-flexing-limit: 200 %
      ropes-side-by-side: 70 %
      ropes-side-by-side-limit: 91 %
      rope-span: 80.95 %
      rope-span-limit: 96.1905 %
    verdict: pass
- name: Thick ropes by the hundred, far too fast and long
  like: Margins of a mill drive
  given: {rope_diameter: 200 mm, ropes: 120, speed: 900 rpm, centre_distance: 400 m}
  expect:
    margins:
      usual-belt-speed: -88.5 %
      usual-belt-speed-limit: -13.1 %
      rope-flexing: -70 %
      rope-flexing-limit: -25 %
      ropes-side-by-side: -300 %
      ropes-side-by-side-limit: -20 %
      rope-span: -534.9 %
      rope-span-limit: -27 %
    verdict: fail
- name: Pulley smaller than its shaft
  source: A separate calculation
  like: Shaft under the overhung pulley
  given: {pulley_diameter: 100 mm}
  expect:
    margins: {shaft-within-pulley: -25 %, pull-for-pulley: -1314.7 %}
    verdict: fail
- name: Shaft with no allowable stress
  source: A separate calculation
  like: Shaft under the overhung pulley
  given: {allowable_shear_stress: ~}
  expect:
    checks: {shaft: unknown}
    verdict: incomplete
- name: Tension typed in kilonewtons
  source: A separate calculation
  like: Nine ropes for 250 kW
  given: {max_tension: 2200 kN}
  expect:
    checks: {plausible-rope-speed-for-max-power: unknown}
    verdict: incomplete
- name: Ropes with no limit on their tension
  source: A separate calculation
  like: Nine ropes for 250 kW
  given: {max_tension: ~, required_ropes: 8}
  expect:
    unchecked: [fracture]
    verdict: incomplete
- name: Ten times the tension on the same rope
  source: A separate calculation
  like: Nine ropes for 250 kW
  given: {max_tension: 22 kN, ropes: 1}
  expect:
    values: {rope_speed_for_max_power: 75.11 m/s}
    checks: {plausible-rope-speed-for-max-power: unknown}
    verdict: incomplete
- name: An allowable shear stress, but no shaft
  source: A separate calculation
  like: Nine ropes for 250 kW
  given: {allowable_shear_stress: 40 MPa}
  expect:
    unchecked: [yield]
    verdict: pass
