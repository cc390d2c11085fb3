# A safe design: a helical stage, whose thrust bends both shafts and loads their locating bearings.
# The gear's shaft lies below the pinion's, so the teeth meet under the pinion's axis and over the gear's.
name: Helical stage
given:
  life: 20000 h
  modulus: 207 GPa
  ultimate: 700 MPa
  yield: 490 MPa
  endurance: 230 MPa
  bearing_slope: 0.001 rad
  gear_plane: 85 mm
  far_bearing: 160 mm
elements:
  stage:
    rules: helical-gear
    given:
      power: 22 kW
      pinion_speed: 1800 rpm
      pinion_teeth: 24
      gear_teeth: 72
      normal_module: 4 mm
      helix_angle: 23 deg
      face_width: 60 mm
      tooth_form: 20-full-depth
      cut: by-speed
      service_factor: 1.25
      pinion_allowable_stress: 200 MPa
      gear_allowable_stress: 170 MPa
      elastic_modulus: = modulus
      tooth_error: 0.02 mm
      steel_hardness: 300 BHN

  input_shaft:
    rules: shaft-on-bearings
    given:
      left_bearing_position: 10 mm
      right_bearing_position: = far_bearing
      elastic_modulus: = modulus
      allowable_bearing_slope: = bearing_slope
      locating_bearing: right
      sections:
        - {length: 25 mm, diameter: 35 mm}
        - {length: 120 mm, diameter: 42 mm}
        - {length: 85 mm, diameter: 35 mm}
      loads:
        - position: = gear_plane
          horizontal_force: = -stage.tangential_load
          vertical_force: = stage.radial_load
          axial_force: = stage.axial_load
          vertical_offset: = -stage.pinion_diameter/2
          torque: = -stage.pinion_torque
        - position: 210 mm
          torque: = stage.pinion_torque
  input_section:
    rules: shaft
    given:
      diameter: = input_shaft.sections[2].diameter
      bending_moment: = input_shaft.loads[1].bending_moment
      torque: = input_shaft.loads[1].shaft_torque
      axial_load: = input_shaft.thrust
      ultimate_strength: = ultimate
      yield_strength: = yield
      endurance_limit: = endurance
      fatigue_notch_factor: 1.8
      shear_notch_factor: 1.6
      required_safety_factor: 1.5
  input_left_bearing:
    rules: rolling-bearing
    given:
      bearing: 6207
      radial_load: = input_shaft.left_reaction
      axial_load: = abs(input_shaft.left_axial_reaction)
      speed: = stage.pinion_speed
      required_life: = life
  input_right_bearing:
    rules: rolling-bearing
    given:
      bearing: 6307
      radial_load: = input_shaft.right_reaction
      axial_load: = abs(input_shaft.right_axial_reaction)
      speed: = stage.pinion_speed
      required_life: = life

  output_shaft:
    rules: shaft-on-bearings
    given:
      left_bearing_position: 10 mm
      right_bearing_position: = far_bearing
      elastic_modulus: = modulus
      allowable_bearing_slope: = bearing_slope
      locating_bearing: left
      sections:
        - {length: 25 mm, diameter: 45 mm}
        - {length: 120 mm, diameter: 52 mm}
        - {length: 105 mm, diameter: 45 mm}
      loads:
        - position: = gear_plane
          horizontal_force: = stage.tangential_load
          vertical_force: = -stage.radial_load
          axial_force: = -stage.axial_load
          vertical_offset: = stage.gear_diameter/2
          torque: = -stage.gear_torque
        - position: 225 mm
          torque: = stage.gear_torque
  output_section:
    rules: shaft
    given:
      diameter: = output_shaft.sections[2].diameter
      bending_moment: = output_shaft.loads[1].bending_moment
      torque: = output_shaft.loads[1].shaft_torque
      axial_load: = output_shaft.thrust
      ultimate_strength: = ultimate
      yield_strength: = yield
      endurance_limit: = endurance
      fatigue_notch_factor: 1.8
      shear_notch_factor: 1.6
      required_safety_factor: 1.5
  output_left_bearing:
    rules: rolling-bearing
    given:
      bearing: 6209
      radial_load: = output_shaft.left_reaction
      axial_load: = abs(output_shaft.left_axial_reaction)
      speed: = stage.gear_speed
      required_life: = life
  output_right_bearing:
    rules: rolling-bearing
    given:
      bearing: 6009
      radial_load: = output_shaft.right_reaction
      axial_load: = abs(output_shaft.right_axial_reaction)
      speed: = stage.gear_speed
      required_life: = life
