pack: iso-fit
title: Limits and clearances of an ISO 286 fit
description: >-
  Sizes up to 500 mm. It holds holes H5 to H11 with shafts c to h, and holes C to G with shaft h, all in
  grades 5 to 11; and holes H5 to H8 with shafts k, m, n, p, s and u in grades 5 to 8 (k to 7). A negative
  clearance is an interference.
part: true

conditions:
  fit_stated: given(fit)
  fit_sized: fit_stated and given(dn)

sections:
  - heading: Designation
    when: fit_stated
    variables:
      fit:
        name: fit
        aliases: [iso_fit]
        description: Hole and then shaft, such as H8/f7. Capitals matter. It needs nominal_diameter.
        options_from: fits
        case_sensitive: true
      dn:
        name: nominal_diameter
        aliases: [basic_size, nominal_size]
        description: The size to which the fit applies.
        unit: mm
        range: "> 0"
        input: true
      hole: {name: hole_letter, options: [C, D, E, F, G, H], case_sensitive: true, must_be_used: true}
      shaft:
        name: shaft_letter
        options: [c, d, e, f, g, h, k, m, n, p, s, u]
        case_sensitive: true
        must_be_used: true
      gh: {name: hole_grade, range: "> 0", must_be_used: true}
      gs: {name: shaft_grade, range: "> 0", must_be_used: true}
    tables:
      - id: fits
        source: ISO 286 designations
        inputs: [fit]
        outputs: [hole, gh, shaft, gs]
        file: iso-fits.csv

  - heading: Tolerances and fundamental deviations
    source: ISO 286, as transcribed by the pressfit package and not read from the standard
    when: fit_stated
    variables:
      ITh: {name: hole_tolerance, unit: um, range: "> 0", must_be_used: true}
      ITs: {name: shaft_tolerance, unit: um, range: "> 0", must_be_used: true}
      EI: {name: hole_lower_deviation, unit: um, must_be_used: true}
      fd:
        name: shaft_fundamental_deviation
        description: The upper deviation for c to h, and the lower for k to u.
        unit: um
        must_be_used: true
    tables:
      - id: hole-tolerances
        inputs: [gh, dn]
        outputs: [ITh]
        between: {gh: exact, dn: next-higher}
        file: iso-tolerances.csv
        advice: The tables end at 500 mm.
      - id: shaft-tolerances
        rows_from: hole-tolerances
        inputs: [gs, dn]
        outputs: [ITs]
      - id: hole-deviations
        source: ISO 286's rule that holes C to H mirror shafts c to h, on the pressfit package's transcription
        inputs: [hole, dn]
        outputs: [EI]
        between: {dn: next-higher}
        file: iso-hole-deviations.csv
      - id: shaft-deviations
        inputs: [shaft, dn]
        outputs: [fd]
        between: {dn: next-higher}
        file: iso-shaft-deviations.csv

  - heading: The other deviations
    source: ISO 286
    when: fit_stated
    variables:
      ES: {name: hole_upper_deviation, unit: um, must_be_used: true}
      es: {name: shaft_upper_deviation, unit: um, must_be_used: true}
      ei: {name: shaft_lower_deviation, unit: um, must_be_used: true}
    equations:
      - id: hole-upper-deviation
        equation: ES = EI + ITh
      - id: shaft-upper-deviation
        cases:
          - id: shaft-upper-deviation-c-to-h
            when: shaft in ("c", "d", "e", "f", "g", "h")
            equation: es = fd
          - id: shaft-upper-deviation-k-to-u
            equation: es = fd + ITs
      - id: shaft-lower-deviation
        equation: ei = es - ITs

  - heading: Limits of size
    source: Nominal size plus deviation
    when: fit_sized
    variables:
      Dmin: {name: min_hole_diameter, aliases: [min_bearing_diameter], unit: mm, range: "> 0", must_be_used: true}
      Dmax: {name: max_hole_diameter, aliases: [max_bearing_diameter], unit: mm, range: "> 0", must_be_used: true}
      dmin: {name: min_shaft_diameter, aliases: [min_journal_diameter], unit: mm, range: "> 0", must_be_used: true}
      dmax: {name: max_shaft_diameter, aliases: [max_journal_diameter], unit: mm, range: "> 0", must_be_used: true}
    equations:
      - id: smallest-hole
        equation: Dmin = dn + EI
      - id: largest-hole
        equation: Dmax = dn + ES
      - id: smallest-shaft
        equation: dmin = dn + ei
      - id: largest-shaft
        equation: dmax = dn + es

  - heading: Clearances
    when: fit_stated
    variables:
      cdmin: {name: min_diametral_clearance, aliases: [minimum_diametral_clearance], unit: mm, show: true}
      cdmax: {name: max_diametral_clearance, aliases: [maximum_diametral_clearance], unit: mm, show: true}
    equations:
      - id: smallest-clearance
        equation: cdmin = EI - es
        source: The largest shaft in the smallest hole
      - id: largest-clearance
        equation: cdmax = ES - ei
        source: The smallest shaft in the largest hole
