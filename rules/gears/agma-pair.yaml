pack: agma-pair
title: What all the AGMA methods share
description: >-
  The factors on the load, the bending checks and the limits of practice of an external pair on parallel shafts. A pack
  that extends it supplies the geometry, the stresses, the strengths and each member's bending safety factor.
part: true
extends: [gear-pair]

modes:
  tooth-bending:
    description: A fatigue crack grows from the root until the tooth breaks off.
    required: true
  pitting:
    description: The flanks fatigue under the contact stress, and flake away.
  meshing:
    description: The teeth interfere, or one pair leaves contact before the next engages.
  tooth-breakage:
    description: A stall or a shock beyond the overload factor bends or breaks a tooth at once.
  scuffing:
    description: The oil film breaks down, and the flanks weld and tear.
  abrasive-wear:
    description: Grit, or a film too thin at low speed, wears the flanks away.

sections:
  - heading: Size and speed of the pair
    variables:
      a: {name: centre_distance, aliases: [center_distance], unit: mm, range: "> 0"}
    equations:
      - id: centre-distance
        equation: a = (d1 + d2)/2
        source: The pitch circles touch
    checks:
      - id: face-to-diameter
        require: b <= 2*d1
        severity: warning
        optional: true
        limit: b <= 3*d1
        source: A slender pinion twists and bends, so that one end takes the load. The limit is this project's own
        advice: Use a larger pinion or a narrower face.

  - heading: Factors on the load
    variables:
      source: {name: power_source, options: [uniform, light-shock, medium-shock]}
      driven: {name: driven_load, aliases: [driven_machine], options: [uniform, moderate-shock, heavy-shock]}
      Ko: {name: overload_factor, aliases: [service_factor, application_factor], range: ">= 1", input: false}
      Kv:
        name: dynamic_factor
        description: It multiplies the load.
        range: ">= 1"
        input: false
      Km: {name: load_distribution_factor, aliases: [mounting_factor], range: ">= 1", input: false}
    tables:
      - id: overload-factor
        source: Overload factors from Dudley's Gear Handbook, as a worked assignment and lecture notes reproduce them
        estimate: true
        inputs: [source, driven]
        outputs: [Ko]
        columns: [uniform, moderate-shock, heavy-shock]
        rows:
          - [uniform, 1.00, 1.25, 1.75]
          - [light-shock, 1.25, 1.50, 2.00]
          - [medium-shock, 1.50, 1.75, 2.25]

  - heading: Service
    variables:
      R: {name: reliability, unit: "%", range: 0 < R < 100, default: 99}
      To: {name: oil_temperature, aliases: [temperature], unit: degC}
    checks:
      - id: oil-temperature-range
        require: -40 [degC] <= To <= 125 [degC]
        severity: warning
        optional: true
        limit: -80 [degC] <= To <= 200 [degC]
        source: This project's own limits. Cold teeth turn brittle, and hot ones lose their temper and their oil film
        advice: Warm or cool the oil.

  - heading: Bending of each member
    part: member
    variables:
      way_i:
        name: loading
        description: The teeth of an idler are bent both ways.
        options: [one-way, two-way]
        synonyms: {idler: two-way, reversed: two-way}
        default: one-way
      J_i:
        name: geometry_factor
        description: AGMA's J for bending.
        range: 0 < x < 1
        plausible: <= 0.75
        input: false
      sb_i: {name: bending_stress, unit: MPa, range: "> 0", result: true}
      nb_i: {name: bending_safety_factor, range: "> 0", input: false, result: true}
    checks:
      - id: bending
        mode: tooth-bending
        require: nb_i >= nbr
        source: AGMA bending fatigue
        advice: Use a larger module, a wider face or a stronger <use>.

  - heading: Bending of the pair
    variables:
      nb:
        name: bending_safety_factor
        description: The smaller of the two.
        range: "> 0"
        result: true
        show: true
      nbr: {name: required_bending_safety_factor, range: ">= 1", input: true}
    equations:
      - id: bending-safety-factor
        equation: nb = min(nb1, nb2)
        source: The weaker member
