- name: Stepped countershaft with two gears
  source: Shigley's Mechanical Engineering Design, 9th edition, examples 7-2 and 7-3
    (pages 374, 375, 380, 381)
  given:
    left_bearing_position: 0.75 in
    right_bearing_position: 10.75 in
    elastic_modulus: 30000 ksi
    sections:
    - length: 1.25 in
      diameter: 1 in
    - length: 0.5 in
      diameter: 1.4 in
    - length: 1.75 in
      diameter: 1.625 in
    - length: 4 in
      diameter: 2 in
    - length: 2.25 in
      diameter: 1.625 in
    - length: 0.5 in
      diameter: 1.4 in
    - length: 1.25 in
      diameter: 1 in
    loads:
    - position: 2.75 in
      horizontal_force: 540 lbf
      vertical_force: -197 lbf
    - position: 7.5 in
      horizontal_force: 0 lbf
      vertical_force: 0 lbf
    - position: 8.5 in
      horizontal_force: -2431 lbf
      vertical_force: -885 lbf
    allowable_bearing_slope: 0.003 rad
    allowable_deflection: 0.005 in
  expect:
    values:
      left_horizontal_reaction: 115.0 lbf
      left_vertical_reaction: 356.7 lbf
      right_horizontal_reaction: 1776.0 lbf
      right_vertical_reaction: 725.3 lbf
      loads[1].bending_moment: 749 lbf*in
      loads[2].bending_moment: 3651 lbf*in
      loads[3].bending_moment: 4316 lbf*in
      max_bending_moment: 4316 lbf*in
      left_bearing_slope: 0.000501 rad
      right_bearing_slope: 0.001095 rad
      loads[1].slope: 0.000414 rad
      loads[3].slope: 0.000426 rad
      loads[1].deflection: 0.0009155 in
      loads[3].deflection: 0.0017567 in
    checks:
      bearing-slope: pass
      deflection: pass
    verdict: pass
- name: Slender shaft run near its critical speed
  source: Shigley's Mechanical Engineering Design, 9th edition, example 7-5 (pages
    386, 387)
  given:
    left_bearing_position: 0 in
    right_bearing_position: 31 in
    elastic_modulus: 30000 ksi
    diameter: 1 in
    loads:
    - position: 7 in
      horizontal_force: 0 lbf
      vertical_force: -35 lbf
      mass: 35 lb
    - position: 20 in
      horizontal_force: 0 lbf
      vertical_force: -55 lbf
      mass: 55 lb
    speed: 1000 rpm
    required_speed_ratio: 2
  expect:
    values:
      loads[1].deflection: 0.01945 in
      loads[2].deflection: 0.02722 in
      critical_speed: 1192 rpm
    checks:
      critical-speed: fail
    verdict: fail
