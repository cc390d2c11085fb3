# A safe design: a stepped countershaft with a helical gear between its bearings and an overhung pulley.
name: Countershaft
rules: shaft-on-bearings
given:
  left_bearing_position: 15 mm
  right_bearing_position: 315 mm
  locating_bearing: left
  elastic_modulus: 207 GPa
  sections:
    - {length: 30 mm, diameter: 40 mm}
    - {length: 120 mm, diameter: 48 mm}
    - {length: 150 mm, diameter: 55 mm}
    - {length: 50 mm, diameter: 45 mm}
    - {length: 90 mm, diameter: 40 mm}
  loads:
    - position: 120 mm
      horizontal_force: 3200 N
      vertical_force: -1240 N
      axial_force: -1165 N
      vertical_offset: 90 mm
      torque: 288 N*m
      mass: 12 kg
      allowable_slope: 0.0005 rad
    - position: 150 mm                # a station: the shoulder beside the gear
    - position: 400 mm
      horizontal_force: -900 N
      vertical_force: -2100 N
      torque: -288 N*m
      mass: 18 kg
  speed: 960 rpm
  required_speed_ratio: 2
  allowable_bearing_slope: 0.001 rad
  allowable_deflection: 0.125 mm
