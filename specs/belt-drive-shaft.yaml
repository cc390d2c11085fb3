# A safe design: a flat belt drives a fan shaft, with the pulley overhung and the impeller between the bearings.
# The belt pulls horizontally, and the weights act downwards.
name: Belt-driven fan shaft
given:
  life: 20000 h
  pulley_mass: 110 kg
  impeller_mass: 60 kg
elements:
  belt:
    rules: flat-belt
    given:
      arrangement: open
      power: 35 kW
      service_factor: 1.2
      small_pulley_speed: 900 rpm
      large_pulley_speed: 300 rpm
      small_pulley_diameter: 400 mm
      centre_distance: 3 m
      belt_width: 224 mm
      belt_thickness: 8 mm
      density: 1000 kg/m^3
      friction_coefficient: 0.35
      allowable_stress: 2.5 MPa
  shaft:
    rules: shaft-on-bearings
    given:
      left_bearing_position: 150 mm
      right_bearing_position: 750 mm
      elastic_modulus: 207 GPa
      speed: = belt.large_pulley_speed
      required_speed_ratio: 2
      allowable_bearing_slope: 0.002 rad
      allowable_deflection: 0.25 mm
      sections:
        - {length: 130 mm, diameter: 45 mm}
        - {length: 40 mm, diameter: 50 mm}
        - {length: 560 mm, diameter: 55 mm}
        - {length: 40 mm, diameter: 45 mm}
      loads:
        - position: 50 mm
          horizontal_force: = belt.shaft_load
          vertical_force: = -pulley_mass*9.81 [m/s^2]
          mass: = pulley_mass
          torque: = belt.large_pulley_torque
        - position: 450 mm
          horizontal_force: 0 N
          vertical_force: = -impeller_mass*9.81 [m/s^2]
          mass: = impeller_mass
          torque: = -belt.large_pulley_torque
  section:
    rules: shaft
    given:
      diameter: = shaft.sections[2].diameter
      bending_moment: = shaft.left_bearing_moment
      torque: = shaft.max_torque
      ultimate_strength: 700 MPa
      yield_strength: 490 MPa
      endurance_limit: 230 MPa
      fatigue_notch_factor: 1.8
      shear_notch_factor: 1.6
      required_safety_factor: 1.5
  left_bearing:
    rules: rolling-bearing
    given:
      bearing: 6310
      radial_load: = shaft.left_reaction
      speed: = shaft.speed
      required_life: = life
  right_bearing:
    rules: rolling-bearing
    given:
      bearing: 6009
      radial_load: = shaft.right_reaction
      speed: = shaft.speed
      required_life: = life
