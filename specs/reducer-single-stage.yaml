# A safe design: a single-stage spur reducer, with both shafts, a section of each, and four bearings.
# The shafts lie in one vertical plane, so tangential loads are horizontal and radial ones vertical. No losses.
name: Single-stage reducer
given:
  life: 20000 h
  modulus: 207 GPa
  ultimate: 700 MPa
  yield: 490 MPa
  endurance: 230 MPa
  bearing_slope: 0.001 rad
  gear_plane: 70 mm
  far_bearing: 150 mm
elements:
  stage:
    rules: spur-gear
    given:
      power: 7.5 kW
      pinion_speed: 1440 rpm
      module: 3 mm
      pinion_teeth: 21
      gear_teeth: 84
      face_width: 40 mm
      tooth_form: 20-full-depth
      cut: accurate
      service_factor: 1.25
      pinion_allowable_stress: 260 MPa
      gear_allowable_stress: 260 MPa
      load_stress_factor: 2.4 MPa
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
      length: 230 mm
      loads:
        - position: = gear_plane
          horizontal_force: = -stage.tangential_load
          vertical_force: = stage.radial_load
  input_section:
    rules: shaft
    given:
      diameter: = input_shaft.diameter
      bending_moment: = input_shaft.max_bending_moment
      torque: = stage.pinion_torque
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
      speed: = stage.pinion_speed
      required_life: = life
  input_right_bearing:
    rules: rolling-bearing
    given:
      bearing: 6206
      radial_load: = input_shaft.right_reaction
      speed: = stage.pinion_speed
      required_life: = life

  output_shaft:
    rules: shaft-on-bearings
    given:
      left_bearing_position: 10 mm
      right_bearing_position: = far_bearing
      elastic_modulus: = modulus
      allowable_bearing_slope: = bearing_slope
      sections:
        - {length: 25 mm, diameter: 35 mm}
        - {length: 110 mm, diameter: 40 mm}
        - {length: 85 mm, diameter: 35 mm}
      loads:
        - position: = gear_plane
          horizontal_force: = stage.tangential_load
          vertical_force: = -stage.radial_load
          allowable_slope: 0.0005 rad
  output_section:
    rules: shaft
    given:
      diameter: = output_shaft.sections[2].diameter
      bending_moment: = output_shaft.loads[1].bending_moment
      torque: = stage.gear_torque
      ultimate_strength: = ultimate
      yield_strength: = yield
      endurance_limit: = endurance
      fatigue_notch_factor: 1.8
      shear_notch_factor: 1.6
      required_safety_factor: 1.5
  output_left_bearing:
    rules: rolling-bearing
    given:
      bearing: 6007
      radial_load: = output_shaft.left_reaction
      speed: = stage.gear_speed
      required_life: = life
  output_right_bearing:
    rules: rolling-bearing
    given:
      bearing: 6007
      radial_load: = output_shaft.right_reaction
      speed: = stage.gear_speed
      required_life: = life
