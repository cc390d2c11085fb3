pack: grooved-drive
title: Several belts or ropes in grooved pulleys
description: >-
  What V-belts and ropes share. Tensions are those of one belt at its greatest allowed tension and on the point of
  slipping. A pack that extends it supplies the power of one belt and the check on their number.
part: true
extends: [belt-drive]

modes:
  slip:
    title: slip or overload
    description: There are too few to carry the power, so they slip or must be overtightened.
  fracture:
    title: over-tension
    description: The tension that carries the power is more than one belt or rope can bear.
    ruled_out: tension_limited     # The friction method starts from the allowed tension.
    raised_when: Tmax > 0 [N]
    needs: [Tmax]

conditions:
  tension_limited: given(Tmax, sa, T1)

variables:
  mu: {plausible: 0.03..0.8}
  sa: {plausible: 0.01..30, must_be_used: true}
  Tmax:
    aliases: [maximum_tension, allowable_tension, max_pull]
    description: The greatest tension allowed in one belt, with the centrifugal tension. Or give allowable_stress.
    input: true
    material: true
    worse: lower
    must_be_used: true
  T1: {input: false}
  T2: {must_be_used: true}
  Ti: {must_be_used: true}
  vo: {plausible: 0..80}

sections:
  - heading: Grip in the groove
    source: Euler-Eytelwein belt friction in a groove
    variables:
      rim:
        name: large_pulley_rim
        aliases: [large_pulley]
        description: The small pulley is always grooved.
        options: [grooved, flat]
        default: grooved
      ga:
        name: groove_angle
        description: The included angle between both flanks.
        unit: deg
        range: 0 < ga < 180
        input: true
      gh: {name: groove_half_angle, aliases: [semi_groove_angle], unit: deg, range: 0 < gh < 90, input: false}
      mue:
        name: effective_friction_coefficient
        description: In the groove, with the wedge effect.
        range: "> 0"
        plausible: 0.03..3
    equations:
      - id: groove-angle
        equation: ga = 2*gh
        source: A symmetrical groove
      - id: wedge
        equation: mue = mu/sin(ga/2)
        valid: ga >= 25 [deg]
        source: Wedge effect of a groove
        description: The least angle is this pack's own guard against a half angle given for the whole.
        advice: The groove angle is the included one. For half of it, give groove_half_angle.
      - id: small-grip
        equation: g1 = mue*th1
      - id: large-pulley-grip
        cases:
          - id: large-grip-flat
            when: rim == "flat"
            equation: g2 = mu2*th2
            source: Euler-Eytelwein belt friction on a flat rim
          - id: large-grip-own-friction
            when: own_large_friction
            equation: g2 = mu2*th2/sin(ga/2)
          - id: large-grip
            equation: g2 = mue*th2

  - heading: What one belt carries by friction
    variables:
      Pf:
        name: friction_power
        description: What one belt carries at its greatest allowed tension.
        unit: kW
        result: true
    equations:
      - id: allowed-tension
        equation: Tmax = sa*A
        source: Allowable stress over the section
      - id: slack-tension
        equation: T2 = T1/R
        source: Euler-Eytelwein belt friction
      - id: friction-power
        equation: Pf = (T1 - T2)*v
        source: Power as force times velocity
    notes:
      - id: no-grip-left
        when: T1 <= 0 [N]
        level: warning
        text: The centrifugal tension takes up all the tension allowed, so no number of belts or ropes will do.
      - id: tension-not-limited
        when: not tension_limited and Tmax > 0 [N]
        level: warning
        text: No allowed tension was stated. Compare the calculated max_tension with what the belt or rope can bear.

  - heading: How many are needed
    variables:
      Pb: {name: power_per_belt, unit: kW, show: true, result: true}
      z: {name: belts, aliases: [number_of_belts], range: "> 0", whole: true}
      zr:
        name: required_belts
        description: Before rounding up. Give it to solve for the power or a size.
        range: "> 0"
        show: true
        result: true
      n:
        name: safety_factor
        description: The power that all belts can carry, over the design power.
        result: true
    equations:
      - id: required-number
        equation: zr = nr*Pd/Pb
        when: given(zr) or Pb > 0 [W]
        source: Design power over the power of one belt
      - id: safety-factor
        equation: n = z*Pb/Pd
        source: Capacity over design power
      - id: power-capacity
        equation: Pc = z*Pb/(Cs*nr)
        source: The belts share the load equally
      - id: shaft-load
        equation: Fs = z*hypot((T1 + T2 + 2*Tc)*sin(th1/2), (T1 - T2)*cos(th1/2))
        source: Resultant of the two spans of every belt
      - id: best-belt-speed
        equation: vo = sqrt(Tmax/(3*m))
        when: m > 0 [kg/m]
        source: The maximum of power against belt speed
      - id: max-power
        equation: Pmax = 2/3*z*Tmax*(1 - 1/R)*vo/(Cs*nr)
        source: The maximum of power against belt speed

  - heading: Speed and pull
    checks:
      - id: usual-belt-speed
        mode: overspeed
        require: v <= 30 [m/s]
        severity: warning
        limit: v <= 50 [m/s]
        source: This project's own rule of practice
        advice: Use smaller pulleys, or a slower shaft.
      - id: pull-for-pulley
        require: Cs*F/z <= 0.125 [MPa]*d1^2
        sanity: true
        source: This project's own limit, at 8 MPa on the square of a section an eighth as deep as the pulley is wide
        advice: No belt or rope that bends round this pulley carries such a pull. Check its rating or allowed tension.

# How other books write these. Only reviews read what follows.
notation:
  Ti: [Fi, T0, To, Pi]
  ga: [2beta, theta, 2alpha]
  gh: [beta, alpha]
  mue: [f', mu']
  n: [nfs, fs, factor of safety]
  Pb: [Ha]
  z: [n, Nb, N, number of belts, number of ropes]
  zr: [n, Nb, N, number of belts, number of ropes]

conventions:
  - id: initial-without-centrifugal
    equation: Ti = (T1 + T2)/2
    text: the initial tension leaves out the centrifugal part
    source: The mean of the two driving tensions
  - id: parallel-strands
    equation: Fs = z*(T1 + T2)
    text: the strands are taken as parallel, without the centrifugal part
    source: Statics of the pulley
  - id: parallel-strands-with-centrifugal
    equation: Fs = z*(T1 + T2 + 2*Tc)
    text: the strands are taken as parallel
    source: Statics of the pulley
