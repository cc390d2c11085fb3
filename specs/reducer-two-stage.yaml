# A safe design: a two-stage spur reducer, with its three shafts, a section of each, and six bearings.
# The shafts lie in one vertical plane, so tangential loads are horizontal and radial ones vertical. No losses.
name: Two-stage reducer
given:
  power: 7.5 kW
  life: 20000 h
  tooth_stress: 260 MPa
  tooth_wear_factor: 2.4 MPa
  modulus: 207 GPa
  ultimate: 700 MPa
  yield: 490 MPa
  endurance: 230 MPa
  bearing_slope: 0.001 rad
  first_plane: 50 mm
  second_plane: 130 mm
  far_bearing: 190 mm
elements:
  first:
    rules: spur-gear
    given:
      power: = power
      pinion_speed: 1440 rpm
      module: 3 mm
      pinion_teeth: 21
      gear_teeth: 63
      face_width: 36 mm
      tooth_form: 20-full-depth
      cut: accurate
      service_factor: 1.25
      pinion_allowable_stress: = tooth_stress
      gear_allowable_stress: = tooth_stress
      load_stress_factor: = tooth_wear_factor
      deformation_factor: 114 N/mm
      required_safety_factor: 1.5
  second:
    rules: spur-gear
    given:
      power: = power
      pinion_speed: = first.gear_speed
      module: 4 mm
      pinion_teeth: 21
      gear_teeth: 63
      face_width: 50 mm
      tooth_form: 20-full-depth
      cut: accurate
      service_factor: 1.25
      pinion_allowable_stress: = tooth_stress
      gear_allowable_stress: = tooth_stress
      load_stress_factor: = tooth_wear_factor
      deformation_factor: 114 N/mm
      required_safety_factor: 1.5

  input_shaft:
    rules: shaft-on-bearings
    given:
      left_bearing_position: 10 mm
      right_bearing_position: = far_bearing
      elastic_modulus: = modulus
      allowable_bearing_slope: = bearing_slope
      diameter: 30 mm
      loads:
        - position: = first_plane
          horizontal_force: = -first.tangential_load
          vertical_force: = first.radial_load
  input_section:
    rules: shaft
    given:
      diameter: = input_shaft.diameter
      bending_moment: = input_shaft.max_bending_moment
      torque: = first.pinion_torque
      ultimate_strength: = ultimate
      yield_strength: = yield
      endurance_limit: = endurance
      fatigue_notch_factor: 1.8
      shear_notch_factor: 1.6
      required_safety_factor: 1.5
  input_left_bearing:
    rules: rolling-bearing
    given:
      bearing: 6206
      radial_load: = input_shaft.left_reaction
      speed: = first.pinion_speed
      required_life: = life
  input_right_bearing:
    rules: rolling-bearing
    given:
      bearing: 6006
      radial_load: = input_shaft.right_reaction
      speed: = first.pinion_speed
      required_life: = life

  middle_shaft:
    rules: shaft-on-bearings
    given:
      left_bearing_position: 10 mm
      right_bearing_position: = far_bearing
      elastic_modulus: = modulus
      allowable_bearing_slope: = bearing_slope
      sections:
        - {length: 25 mm, diameter: 35 mm}
        - {length: 150 mm, diameter: 40 mm}
        - {length: 25 mm, diameter: 35 mm}
      loads:
        - position: = first_plane
          horizontal_force: = first.tangential_load
          vertical_force: = -first.radial_load
        - position: = second_plane
          horizontal_force: = second.tangential_load
          vertical_force: = second.radial_load
  middle_section:
    rules: shaft
    given:
      diameter: = middle_shaft.sections[2].diameter
      bending_moment: = middle_shaft.max_bending_moment
      torque: = first.gear_torque
      ultimate_strength: = ultimate
      yield_strength: = yield
      endurance_limit: = endurance
      fatigue_notch_factor: 1.8
      shear_notch_factor: 1.6
      required_safety_factor: 1.5
  middle_left_bearing:
    rules: rolling-bearing
    given:
      bearing: 6207
      radial_load: = middle_shaft.left_reaction
      speed: = first.gear_speed
      required_life: = life
  middle_right_bearing:
    rules: rolling-bearing
    given:
      bearing: 6307
      radial_load: = middle_shaft.right_reaction
      speed: = first.gear_speed
      required_life: = life

  output_shaft:
    rules: shaft-on-bearings
    given:
      left_bearing_position: 10 mm
      right_bearing_position: = far_bearing
      elastic_modulus: = modulus
      allowable_bearing_slope: = bearing_slope
      sections:
        - {length: 25 mm, diameter: 45 mm}
        - {length: 150 mm, diameter: 50 mm}
        - {length: 105 mm, diameter: 45 mm}
      loads:
        - position: = second_plane
          horizontal_force: = -second.tangential_load
          vertical_force: = -second.radial_load
  output_section:
    rules: shaft
    given:
      diameter: = output_shaft.sections[2].diameter
      bending_moment: = output_shaft.max_bending_moment
      torque: = second.gear_torque
      ultimate_strength: = ultimate
      yield_strength: = yield
      endurance_limit: = endurance
      fatigue_notch_factor: 1.8
      shear_notch_factor: 1.6
      required_safety_factor: 1.5
  output_left_bearing:
    rules: rolling-bearing
    given:
      bearing: 6009
      radial_load: = output_shaft.left_reaction
      speed: = second.gear_speed
      required_life: = life
  output_right_bearing:
    rules: rolling-bearing
    given:
      bearing: 6009
      radial_load: = output_shaft.right_reaction
      speed: = second.gear_speed
      required_life: = life
