- name: Just short by friction
  source: Jindal, Machine Design, 21-3, as the FOSSEE textbook companion stores its answers
  given:
    method: friction
    power: 22 kW
    small_pulley_diameter: 250 mm
    large_pulley_diameter: 625 mm
    small_pulley_speed: 1000 rpm
    centre_distance: 1 m
    belt_mass: 0.35 kg/m
    max_tension: 520.656 N
    friction_coefficient: 0.28
    groove_angle: 38 deg
    belts: 4
  expect:
    values:
      centrifugal_tension: 59.972 N
      required_belts: 4.0213
    verdict: fail
- name: Four C-section belts, with every factor looked up
  source: The drive of a worked test solution, calculated apart from the engine with this pack's tables
  given:
    method: rating
    section: C
    power: 20 kW
    duty: medium
    hours_per_day: 15
    small_pulley_speed: 1440 rpm
    large_pulley_speed: 480 rpm
    small_pulley_diameter: 225 mm
    centre_distance: 1.2 m
    belt_rating: 9.03 kW
    belts: 4
  expect:
    values:
      service_factor: 1.3
      pitch_length: 3856.0 mm
      arc_factor: 0.94462
      length_factor: 1.008
      required_belts: 3.0239
      standard_belt_number: 144
      standard_inside_length: 3658 mm
      standard_pitch_length: 3713 mm
      standard_centre_distance: 1127.4 mm
      min_centre_distance: 509 mm
      max_centre_distance: 1800 mm
    verdict: pass
- name: One belt too few, with stated factors
  source: A worked test solution, which rounds up to four
  like: Four C-section belts, with every factor looked up
  given:
    length_factor: 0.99
    arc_factor: 0.94
    belts: 3
  expect:
    values:
      required_belts: 3.09
    checks:
      belts: fail
- name: Centre distance for a B112 belt, in US units
  source: Calculated apart from the engine
  given:
    method: rating
    section: B
    belt_number: 112
    power: 10 hp
    service_factor: 1.3
    small_pulley_speed: 1750 rpm
    small_pulley_diameter: 7.4 in
    large_pulley_diameter: 11 in
    belt_rating: 4.7 hp
    belts: 3
  expect:
    values:
      centre_distance: 1075.9 mm
      required_belts: 2.6558
    checks:
      max-centre-distance: fail
    verdict: pass
- name: Grooved pulley driving a flat one
  source: A lab manual's sample problem, calculated apart from the engine
  given:
    method: friction
    section: C
    large_pulley_rim: flat
    power: 20 kW
    small_pulley_speed: 1800 rpm
    small_pulley_diameter: 250 mm
    large_pulley_diameter: 900 mm
    centre_distance: 1 m
    groove_angle: 40 deg
    friction_coefficient: 0.2
    density: 1110 kg/m^3
    allowable_stress: 2.1 MPa
    belt_area: 230 mm^2
    belts: 5
  expect:
    values:
      tension_ratio: 2.1398
      slack_tension: 159.48 N
      initial_tension: 392.11 N
      power_per_belt: 4.2832 kW
      required_belts: 4.6695
      shaft_load: 3720.0 N
      speed_for_max_power: 1918.4 rpm
      max_power: 21.536 kW
    verdict: pass
- name: Oily large pulley behind an idler
  source: Calculated apart from the engine
  given:
    method: friction
    arrangement: idler
    power: 5 kW
    small_pulley_speed: 1440 rpm
    small_pulley_diameter: 200 mm
    wrap_angle: 170 deg
    groove_half_angle: 19 deg
    friction_coefficient: 0.3
    large_pulley_friction_coefficient: 0.15
    belt_mass: 0.2 kg/m
    max_tension: 500 N
    belts: 2
  expect:
    values:
      tension_ratio: 3.9237
      required_belts: 0.97902
    verdict: pass
- name: Tiny pulley inside the rim of a huge one
  source: Calculated apart from the engine
  like: Four C-section belts, with every factor looked up
  given:
    small_pulley_diameter: 100 mm
    large_pulley_speed: 90 rpm
    centre_distance: 840 mm
  expect:
    values:
      large_pulley_diameter: 1600 mm
      min_centre_distance: 949 mm
    checks:
      clearance: fail
      min-centre-distance: fail
      pulley-size: fail
      ratio: fail
    verdict: fail
- name: A rating implies the method
  source: Calculated apart from the engine
  given:
    power: 20 kW
    small_pulley_speed: 1440 rpm
    large_pulley_speed: 480 rpm
    small_pulley_diameter: 225 mm
    centre_distance: 1.2 m
    service_factor: 1.3
    length_factor: 0.99
    arc_factor: 0.94
    belt_rating: 9.03 kW
    belts: 4
  expect:
    values:
      required_belts: 3.094
    verdict: pass
- name: So does an allowed tension
  source: Calculated apart from the engine
  given:
    power: 22 kW
    small_pulley_diameter: 250 mm
    large_pulley_diameter: 625 mm
    small_pulley_speed: 1000 rpm
    centre_distance: 1 m
    belt_mass: 0.35 kg/m
    max_tension: 520.656 N
    friction_coefficient: 0.28
    groove_angle: 38 deg
    belts: 4
  expect:
    values:
      required_belts: 4.0213
    verdict: fail
- name: Section E, with stated factors
  source: Calculated apart from the engine
  given:
    section: E
    power: 150 kW
    small_pulley_speed: 720 rpm
    small_pulley_diameter: 630 mm
    large_pulley_diameter: 1260 mm
    centre_distance: 2 m
    length_factor: 0.98
    arc_factor: 0.95
    belt_rating: 35 kW
    belts: 5
  expect:
    values:
      required_belts: 4.6033
    verdict: pass
- name: Margins of the C-section drive
  source: A separate calculation
  like: Four C-section belts, with every factor looked up
  expect:
    margins:
      belts: 32.3 %
      pulley-size: 0 %
      pulley-size-limit: 100 %
      pulley-for-height: 167.9 %
      pull-for-section: 82.23 %
      min-centre-distance: 135.8 %
      max-centre-distance: 33.3 %
      max-centre-distance-limit: 88.89 %
      ratio: 80 %
      ratio-limit: 90 %
      belts-side-by-side: 66.67 %
      belts-side-by-side-limit: 90 %
    unchecked: [fatigue, fracture]
    verdict: pass
- name: Within the spec's own limits on the centres
  source: A separate calculation
  like: Four C-section belts, with every factor looked up
  given: {min_centre_distance: 1 m, max_centre_distance: 1.5 m}
  expect:
    margins: {stated-least-centres: 20 %, stated-greatest-centres: 20 %}
    verdict: pass
- name: Shafts too close for the spec
  source: A separate calculation
  like: Four C-section belts, with every factor looked up
  given: {min_centre_distance: 1.5 m}
  expect:
    margins: {stated-least-centres: -20 %}
    verdict: fail
- name: Shafts too far apart for the spec
  source: A separate calculation
  like: Four C-section belts, with every factor looked up
  given: {max_centre_distance: 1 m}
  expect:
    margins: {stated-greatest-centres: -20 %}
    verdict: fail
- name: Allowed tension that cannot be checked
  source: A separate calculation
  like: Four C-section belts, with every factor looked up
  given: {max_tension: 900 N}
  expect:
    checks: {allowed-belt-tension: unknown}
    verdict: incomplete
- name: Rated belts within their allowed tension
  like: Allowed tension that cannot be checked
  given: {friction_coefficient: 0.3, groove_angle: 38 deg, belt_mass: 0.3 kg/m}
  expect:
    margins: {allowed-belt-tension: 95.73 %}
    verdict: pass
- name: Rated belts beyond their allowed tension
  like: Rated belts within their allowed tension
  given: {max_tension: 300 N}
  expect:
    margins: {belts: 32.3 %, allowed-belt-tension: -48.6 %}
    verdict: fail
- name: Rating of a whole set, stated for one belt
  source: A separate calculation
  like: Four C-section belts, with every factor looked up
  given: {belt_rating: 90 kW, power: 200 kW}
  expect:
    margins: {belts: 31.8 %, pull-for-section: -77.71 %}
    verdict: fail
- name: Fifty belts on a tiny pulley far away
  source: A separate calculation
  like: Four C-section belts, with every factor looked up
  given:
    small_pulley_diameter: 50 mm
    large_pulley_speed: 40 rpm
    centre_distance: 25 m
    length_factor: 1.2
    belts: 50
  expect:
    margins:
      pulley-size: -77.78 %
      pulley-size-limit: -55.56 %
      pulley-for-height: -40.5 %
      max-centre-distance: -575.7 %
      max-centre-distance-limit: -12.6 %
      ratio: -140 %
      ratio-limit: -20 %
      belts-side-by-side: -316.7 %
      belts-side-by-side-limit: -25 %
    verdict: fail
- name: Section E on a fit pulley
  source: A separate calculation
  like: Section E, with stated factors
  expect:
    margins: {pulley-for-section-e: 152 %}
    verdict: pass
- name: Section E on a small pulley
  source: A separate calculation
  like: Section E, with stated factors
  given: {small_pulley_diameter: 200 mm}
  expect:
    margins: {pulley-for-section-e: -20 %}
    verdict: fail
- name: Friction with a correction for length
  source: A separate calculation
  like: Just short by friction
  given: {length_factor: 0.9, belts: 5}
  expect:
    margins: {belts: 11.9 %, corrections-to-friction: 10 %, corrections-to-friction-limit: 28 %}
    verdict: pass
- name: Friction flattered by its corrections
  source: A separate calculation
  like: Just short by friction
  given: {length_factor: 1.4}
  expect:
    margins: {belts: 39.3 %, corrections-to-friction: -40 %, corrections-to-friction-limit: -12 %}
    verdict: fail
- name: Section A in light duty for 4 hours
  source: A separate calculation
  like: Four C-section belts, with every factor looked up
  given: {section: A, duty: light, hours_per_day: 4, centre_distance: 520 mm, large_pulley_speed: 480 rpm}
  expect:
    values:
      service_factor: 1
      arc_factor: 0.85574
      length_factor: 1.1003
      standard_belt_number: 96
      length_offset: 36 mm
      belt_height: 8 mm
      min_pulley_diameter: 100 mm
- name: Section B in heavy duty for 8 hours
  source: A separate calculation
  like: Four C-section belts, with every factor looked up
  given: {section: B, duty: heavy, hours_per_day: 8, centre_distance: 640 mm, large_pulley_speed: 400 rpm}
  expect:
    values:
      service_factor: 1.3
      arc_factor: 0.84404
      length_factor: 1.0652
      standard_belt_number: 120
      length_offset: 43 mm
      belt_height: 11 mm
      min_pulley_diameter: 145 mm
- name: Section D in extra-heavy duty for 20 hours
  source: A separate calculation
  like: Four C-section belts, with every factor looked up
  given: {section: D, duty: extra-heavy, hours_per_day: 20, centre_distance: 1500 mm, large_pulley_speed: 600 rpm}
  expect:
    values:
      service_factor: 1.5
      arc_factor: 0.96824
      length_factor: 0.92175
      standard_belt_number: 162
      length_offset: 79 mm
      belt_height: 19 mm
      min_pulley_diameter: 360 mm
- name: Section B in light duty for 16 hours
  source: A separate calculation
  like: Four C-section belts, with every factor looked up
  given: {section: B, duty: light, hours_per_day: 16, centre_distance: 800 mm, large_pulley_speed: 240 rpm}
  expect:
    values: {service_factor: 1.2, arc_factor: 0.69777, length_factor: 1.1629, standard_belt_number: 173}
- name: Section C in heavy duty for 3 hours
  source: A separate calculation
  like: Four C-section belts, with every factor looked up
  given: {section: C, duty: heavy, hours_per_day: 3, centre_distance: 1100 mm, large_pulley_speed: 200 rpm}
  expect:
    values: {service_factor: 1.2, arc_factor: 0.74311, length_factor: 1.0888, standard_belt_number: 210}
- name: Rating read at the wrong speed
  source: A separate calculation
  like: Four C-section belts, with every factor looked up
  given: {small_pulley_speed: 100 rpm, large_pulley_speed: 40 rpm}
  expect:
    checks: {belts: pass}
    margins: {pull-for-section: -89.92 %}
    verdict: fail
- name: Pulley within the spec's own limit
  source: A separate calculation
  like: Four C-section belts, with every factor looked up
  given: {min_pulley_diameter: 200 mm}
  expect:
    margins: {stated-least-pulley: 12.5 %}
    verdict: pass
- name: Pulley too small for the spec
  source: A separate calculation
  like: Four C-section belts, with every factor looked up
  given: {min_pulley_diameter: 250 mm}
  expect:
    margins: {stated-least-pulley: -10 %}
    verdict: fail
- name: One A belt rated at 30 kW, at no stated speed
  source: A separate calculation
  like: A rating implies the method
  given: {section: A, small_pulley_speed: ~, large_pulley_speed: ~, centre_distance: ~, belt_rating: 30 kW, belts: 1}
  expect:
    checks: {belts: pass}
    margins: {power-for-section: -35.42 %}
    verdict: fail
- name: Area of a whole set, stated for one belt
  source: A separate calculation
  like: Grooved pulley driving a flat one
  given: {belt_area: 1150 mm^2, belts: 1}
  expect:
    checks: {belts: pass}
    margins: {area-for-section: -95.58 %}
    verdict: fail
- name: Belt far too light for its section
  source: A separate calculation
  like: Just short by friction
  given: {section: C, belt_mass: 0.035 kg/m}
  expect:
    checks: {belts: pass}
    margins: {mass-for-section: -64.286 %}
    verdict: fail
- name: Initial tension that the rating ignores
  source: A separate calculation
  like: Four C-section belts, with every factor looked up
  given: {initial_tension: 5 N}
  expect:
    unused: [initial_tension]
    verdict: incomplete
- name: Belts fitted too slack
  source: A separate calculation
  like: Just short by friction
  given: {max_tension: ~, initial_tension: 300 N}
  expect:
    values: {max_tension: 499.27 N}
    checks: {belts: fail}
    verdict: fail
