- name: Chain known by its pitch and breaking load
  source: The FOSSEE Scilab textbook companion 764, chapter 14
  given:
    pitch: 19.05 mm
    driving_teeth: 17
    driven_teeth: 34
    speed: 1000 rpm
    power: 14.32 kW
    breaking_load: 31.1 kN
    links: 106
  expect:
    values:
      driving_pitch_diameter: 103.67 mm
      chain_speed: 5.3975 m/s
      safety_factor: 11.722
      centre_distance: 765.03 mm
    checks:
      typical-rating: fail
      even-links: pass
- name: Rating of no. 35 chain, by its link plates
  source: Engineers Edge's rating table
  given:
    chain: ANSI 35
    speed: 500 rpm
    driving_teeth: 17
    driven_teeth: 34
  expect:
    values:
      strand_rating: 1.24 hp
- name: Rating of no. 35 chain, by impact
  source: Engineers Edge's rating table
  given:
    chain: ANSI 35
    speed: 3500 rpm
    driving_teeth: 17
    driven_teeth: 34
  expect:
    values:
      strand_rating: 4.48 hp
- name: Rating of no. 41 chain, by its link plates
  source: Engineers Edge's rating table
  given:
    chain: ANSI 41
    speed: 1000 rpm
    driving_teeth: 17
    driven_teeth: 34
  expect:
    values:
      strand_rating: 3.01 hp
- name: Rating of no. 41 chain, by impact
  source: Engineers Edge's rating table
  given:
    chain: ANSI 41
    speed: 1400 rpm
    driving_teeth: 17
    driven_teeth: 34
  expect:
    values:
      strand_rating: 2.61 hp
- name: Rating of no. 40 chain, by its link plates
  source: Engineers Edge's rating table
  given:
    chain: ANSI 40
    speed: 1000 rpm
    driving_teeth: 17
    driven_teeth: 34
  expect:
    values:
      strand_rating: 5.48 hp
- name: Rating of no. 40 chain, by impact
  source: Engineers Edge's rating table
  given:
    chain: ANSI 40
    speed: 1800 rpm
    driving_teeth: 17
    driven_teeth: 34
  expect:
    values:
      strand_rating: 8.96 hp
- name: Motor drive with moderate shock
  source: Calculated apart from the engine
  given:
    chain: ANSI 60
    power: 7.5 kW
    speed: 960 rpm
    driving_teeth: 19
    driven_teeth: 57
    centre_distance: 750 mm
    driver: motor
    driven_load: moderate-shock
  expect:
    values:
      chain_speed: 5.7912 m/s
      max_tension: 1733 N
      safety_factor: 18.044
      length_in_pitches: 117.67
      links: 118
      corrected_centre_distance: 753.19 mm
      chain_length: 2247.9 mm
      wrap_angle: 162.35 deg
      chordal_speed_variation: 0.013701
      driven_torque: 223.81 N*m
      strand_rating: 14.841 kW
    verdict: pass
- name: Power that a factor of 15 allows
  source: Calculated apart from the engine
  given:
    pitch: 0.75 in
    driving_teeth: 17
    driven_speed: 500 rpm
    speed: 1000 rpm
    breaking_load: 7000 lbf
    safety_factor: 15
  expect:
    values:
      power: 15.025 hp
      driven_teeth: 34
    checks:
      typical-rating: pass
    verdict: pass
- name: Overloaded duplex chain with an offset link
  source: Calculated apart from the engine
  given:
    chain: 16B
    strands: 2
    power: 40 kW
    speed: 300 rpm
    driving_teeth: 21
    driven_teeth: 42
    links: 111
    driver: engine-mechanical
    driven_load: heavy-shock
  expect:
    values:
      breaking_load: 103.56 kN
      safety_factor: 4.0559
      required_safety_factor: 9
      required_strand_rating: 40 kW
    checks:
      breaking-load: fail
      power-rating: fail
      even-links: fail
    verdict: fail
- name: Links that suit the centre distance
  source: Calculated apart from the engine
  given:
    chain: ANSI 60
    power: 7.5 kW
    speed: 960 rpm
    driving_teeth: 19
    driven_teeth: 57
    centre_distance: 750 mm
    driver: motor
    driven_load: moderate-shock
    links: 118
  expect:
    checks:
      chain-length: pass
      even-links: pass
    verdict: pass
- name: Too few links for the centre distance
  source: Calculated apart from the engine
  given:
    chain: ANSI 60
    power: 7.5 kW
    speed: 960 rpm
    driving_teeth: 19
    driven_teeth: 57
    centre_distance: 750 mm
    driver: motor
    driven_load: moderate-shock
    links: 110
  expect:
    checks:
      chain-length: fail
    verdict: fail
- name: Speed-up drive whose sprockets collide
  source: Calculated apart from the engine
  given:
    chain: ANSI 80
    power: 2 kW
    speed: 100 rpm
    driving_teeth: 70
    driven_teeth: 11
    centre_distance: 320 mm
  expect:
    values:
      small_sprocket_speed: 636.36 rpm
    checks:
      sprocket-clearance: fail
      wrap-angle: fail
      centre-distance: fail
      small-sprocket: fail
    verdict: fail
- name: Margins of the motor drive
  source: A separate calculation
  like: Motor drive with moderate shock
  given: {strands: 2}
  expect:
    margins:
      breaking-load: 397.1 %
      power-rating: 158.8 %
      strand-sharing: 15 %
      strands-side-by-side: 66.67 %
      strands-side-by-side-limit: 87.5 %
      small-sprocket: 11.8 %
      small-sprocket-limit: 171.4 %
      largest-sprocket: 52.5 %
      largest-sprocket-limit: 81 %
      usual-chain-speed: 71.04 %
      usual-chain-speed-limit: 87.13 %
      strength-for-pitch: 81.69 %
      sprocket-clearance: 200.2 %
      wrap-angle: 35.3 %
      wrap-angle-limit: 131.9 %
      centre-distance: 21.3 %
      centre-distance-limit: 84.25 %
    unchecked: [wear, seizure]
    verdict: pass
- name: Short centres
  source: A separate calculation
  like: Motor drive with moderate shock
  given: {centre_distance: 600 mm}
  expect:
    margins: {centre-distance: 5 %}
    verdict: pass
- name: Just too many links
  source: A separate calculation
  like: Motor drive with moderate shock
  given: {centre_distance: 752 mm, links: 120}
  expect:
    values: {length_in_pitches: 117.88}
    margins: {chain-length: -6.2 %}
    verdict: fail
- name: Unnamed chain
  source: A separate calculation
  like: Motor drive with moderate shock
  given: {chain: ~, pitch: 19.05 mm, breaking_load: 31 kN}
  expect:
    margins: {typical-rating: 52.2 %, typical-rating-limit: 356.6 %, massless-chain-speed: 76.84 %}
    unchecked: [fatigue]
    verdict: pass
- name: Unnamed chain far beyond its rating and speed
  like: Unnamed chain
  given: {power: 100 kW, speed: 9000 rpm}
  expect:
    margins:
      breaking-load: 115.8 %
      typical-rating: -99.2486 %
      typical-rating-limit: -97.7457 %
      massless-chain-speed: -117.2 %
      usual-chain-speed: -171.5 %
      usual-chain-speed-limit: -20.6 %
    verdict: fail
- name: Unnamed chain with a flattering rating
  like: Unnamed chain
  given: {power: 21 kW, strand_rating: 500 kW}
  expect:
    checks: {power-rating: unknown}
    verdict: incomplete
- name: Breaking load a hundred times too high
  like: Unnamed chain
  given: {breaking_load: 3100 kN}
  expect:
    margins: {strength-for-pitch: -2035.6 %}
    verdict: fail
- name: Twenty strands that count as thirty
  source: A separate calculation
  like: Motor drive with moderate shock
  given: {strands: 20, strand_factor: 30}
  expect:
    margins: {strand-sharing: -50 %, strands-side-by-side: -233.3 %, strands-side-by-side-limit: -25 %}
    verdict: fail
- name: Five teeth driving four hundred
  source: A separate calculation
  like: Motor drive with moderate shock
  given: {driving_teeth: 5, driven_teeth: 400, centre_distance: 1300 mm, power: 1 kW}
  expect:
    margins:
      small-sprocket: -70.59 %
      small-sprocket-limit: -28.6 %
      largest-sprocket: -233.3 %
      largest-sprocket-limit: -33.3 %
      wrap-angle: -61.65 %
      wrap-angle-limit: -34.3 %
    verdict: fail
- name: Shafts fifty metres apart
  source: A separate calculation
  like: Motor drive with moderate shock
  given: {centre_distance: 50 m}
  expect:
    margins: {centre-distance: -5149.3 %, centre-distance-limit: -949.9 %}
    verdict: fail
- name: A stricter factor of safety
  source: A separate calculation
  like: Motor drive with moderate shock
  given: {required_safety_factor: 20}
  expect:
    margins: {breaking-load: -9.8 %}
    verdict: fail
- name: A far laxer factor of safety
  source: A separate calculation
  like: Motor drive with moderate shock
  given: {speed: 10 rpm, power: 0.3 kW, strand_rating: 0.45 kW, required_safety_factor: 2.5}
  expect:
    checks: {flattering-required-safety-factor: unknown}
    verdict: incomplete
- name: 3 strands of ANSI 25
  source: The catalogue's sources, and a separate calculation
  like: Motor drive with moderate shock
  given: {chain: ANSI 25, strands: 3, driver: motor, driven_load: heavy-shock, centre_distance: ~}
  expect:
    values:
      pitch: 6.35 mm
      inner_width: 3.099 mm
      breaking_load: 8.674 kN
      chain_mass: 0.4017 kg/m
      service_factor: 1.5
- name: 4 strands of ANSI 50
  source: The catalogue's sources, and a separate calculation
  like: Motor drive with moderate shock
  given: {chain: ANSI 50, strands: 4, driver: engine-hydraulic, driven_load: uniform, centre_distance: ~}
  expect:
    values:
      pitch: 15.875 mm
      inner_width: 9.398 mm
      breaking_load: 71.634 kN
      chain_mass: 3.9884 kg/m
      service_factor: 1
- name: 5 strands of 08B
  source: The catalogue's sources, and a separate calculation
  like: Motor drive with moderate shock
  given: {chain: 08B, strands: 5, driver: engine-hydraulic, driven_load: moderate-shock, centre_distance: ~}
  expect:
    values:
      pitch: 12.7 mm
      inner_width: 7.75 mm
      breaking_load: 69.42 kN
      chain_mass: 3.25 kg/m
      service_factor: 1.2
- name: 6 strands of 12B
  source: The catalogue's sources, and a separate calculation
  like: Motor drive with moderate shock
  given: {chain: 12B, strands: 6, driver: engine-hydraulic, driven_load: heavy-shock, centre_distance: ~}
  expect:
    values:
      pitch: 19.05 mm
      inner_width: 11.68 mm
      breaking_load: 133.12 kN
      chain_mass: 7.464 kg/m
      service_factor: 1.4
- name: 2 strands of ANSI 100
  source: The catalogue's sources, and a separate calculation
  like: Motor drive with moderate shock
  given: {chain: ANSI 100, strands: 2, driver: engine-mechanical, driven_load: uniform, centre_distance: ~}
  expect:
    values:
      pitch: 31.75 mm
      inner_width: 18.898 mm
      breaking_load: 147.67 kN
      chain_mass: 8.3932 kg/m
      service_factor: 1.2
- name: 3 strands of 24B
  source: The catalogue's sources, and a separate calculation
  like: Motor drive with moderate shock
  given: {chain: 24B, strands: 3, driver: engine-mechanical, driven_load: moderate-shock, centre_distance: ~}
  expect:
    values:
      pitch: 38.1 mm
      inner_width: 25.4 mm
      breaking_load: 400.1 kN
      chain_mass: 21.414 kg/m
      service_factor: 1.4
- name: Catalogue row of ANSI 240
  source: The catalogue's sources, and a separate calculation
  given: {chain: ANSI 240, speed: 50 rpm, driving_teeth: 17, driven_teeth: 34}
  expect:
    values:
      pitch: 76.2 mm
      inner_width: 47.346 mm
      breaking_load: 500.42 kN
      chain_mass: 24.927 kg/m
      strand_rating: 46.105 kW
- name: Catalogue row of ANSI 35
  like: Catalogue row of ANSI 240
  given: {chain: ANSI 35}
  expect:
    values: {pitch: 9.525 mm, inner_width: 4.674 mm, breaking_load: 7.8289 kN, chain_mass: 0.3572 kg/m}
- name: Catalogue row of ANSI 40
  like: Catalogue row of ANSI 240
  given: {chain: ANSI 40}
  expect:
    values: {pitch: 12.7 mm, inner_width: 7.849 mm, breaking_load: 13.901 kN, chain_mass: 0.5953 kg/m}
- name: Catalogue row of ANSI 41
  like: Catalogue row of ANSI 240
  given: {chain: ANSI 41}
  expect:
    values: {pitch: 12.7 mm, inner_width: 6.248 mm, breaking_load: 6.6723 kN, chain_mass: 0.4167 kg/m}
- name: Catalogue row of ANSI 60
  like: Catalogue row of ANSI 240
  given: {chain: ANSI 60}
  expect:
    values: {pitch: 19.05 mm, inner_width: 12.573 mm, breaking_load: 31.271 kN, chain_mass: 1.4733 kg/m}
- name: Catalogue row of ANSI 80
  like: Catalogue row of ANSI 240
  given: {chain: ANSI 80}
  expect:
    values: {pitch: 25.4 mm, inner_width: 15.748 mm, breaking_load: 55.603 kN, chain_mass: 2.768 kg/m}
- name: Catalogue row of ANSI 120
  like: Catalogue row of ANSI 240
  given: {chain: ANSI 120}
  expect:
    values: {pitch: 38.1 mm, inner_width: 25.222 mm, breaking_load: 125.11 kN, chain_mass: 5.6996 kg/m}
- name: Catalogue row of ANSI 140
  like: Catalogue row of ANSI 240
  given: {chain: ANSI 140}
  expect:
    values: {pitch: 44.45 mm, inner_width: 25.222 mm, breaking_load: 170.26 kN, chain_mass: 7.798 kg/m}
- name: Catalogue row of ANSI 160
  like: Catalogue row of ANSI 240
  given: {chain: ANSI 160}
  expect:
    values: {pitch: 50.8 mm, inner_width: 31.547 mm, breaking_load: 222.41 kN, chain_mass: 10.402 kg/m}
- name: Catalogue row of ANSI 180
  like: Catalogue row of ANSI 240
  given: {chain: ANSI 180}
  expect:
    values: {pitch: 57.15 mm, inner_width: 35.484 mm, breaking_load: 281.48 kN, chain_mass: 13.899 kg/m}
- name: Catalogue row of ANSI 200
  like: Catalogue row of ANSI 240
  given: {chain: ANSI 200}
  expect:
    values: {pitch: 63.5 mm, inner_width: 37.846 mm, breaking_load: 347.52 kN, chain_mass: 17.248 kg/m}
- name: Catalogue row of 10B
  like: Catalogue row of ANSI 240
  given: {chain: 10B}
  expect:
    values: {pitch: 15.875 mm, inner_width: 9.65 mm, breaking_load: 22.27 kN, chain_mass: 0.928 kg/m}
- name: Catalogue row of 16B
  like: Catalogue row of ANSI 240
  given: {chain: 16B}
  expect:
    values: {pitch: 25.4 mm, inner_width: 17.02 mm, breaking_load: 60.92 kN, chain_mass: 2.612 kg/m}
- name: Catalogue row of 20B
  like: Catalogue row of ANSI 240
  given: {chain: 20B}
  expect:
    values: {pitch: 31.75 mm, inner_width: 19.56 mm, breaking_load: 95.16 kN, chain_mass: 3.802 kg/m}
- name: Catalogue row of 28B
  like: Catalogue row of ANSI 240
  given: {chain: 28B}
  expect:
    values: {pitch: 44.45 mm, inner_width: 30.99 mm, breaking_load: 200.05 kN, chain_mass: 8.955 kg/m}
- name: Catalogue row of 32B
  like: Catalogue row of ANSI 240
  given: {chain: 32B}
  expect:
    values: {pitch: 50.8 mm, inner_width: 30.99 mm, breaking_load: 250.6 kN, chain_mass: 9.695 kg/m}
- name: Catalogue row of 40B
  like: Catalogue row of ANSI 240
  given: {chain: 40B}
  expect:
    values: {pitch: 63.5 mm, inner_width: 38.1 mm, breaking_load: 355 kN, chain_mass: 16.019 kg/m}
- name: A slightly laxer factor of safety
  source: A separate calculation
  like: A far laxer factor of safety
  given: {required_safety_factor: 4}
  expect:
    margins: {breaking-load: 20.925 %}
    verdict: pass
- name: Large chain that galls under a light load
  source: A separate calculation
  like: Motor drive with moderate shock
  given: {chain: ANSI 240, speed: 1500 rpm, centre_distance: 3 m}
  expect:
    checks: {power-rating: pass}
    margins: {speed-for-pitch: -24.57 %}
    verdict: fail
- name: Overloaded, with the driven sprocket left out
  source: A separate calculation
  like: Unnamed chain
  given: {driven_teeth: ~, centre_distance: ~, speed: 4000 rpm, power: 60 kW}
  expect:
    checks: {breaking-load: pass}
    margins: {typical-rating-limit: -87.32 %}
    verdict: fail
