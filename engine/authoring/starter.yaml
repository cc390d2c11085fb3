# A small working pack, to edit into your own. After each change, run
#   mechcheck lint NAME.yaml
#   mechcheck test --strict NAME.yaml
#   mechcheck probe NAME.yaml
pack: NAME
title: Round bar in tension

# The ways in which it can fail. Each result says which of them were not checked.
modes:
  yield:
    description: The bar stretches for good.
    required: true
  fatigue:
    description: The bar cracks under a cycled load.

sections:
  - heading: Stress
    source: Direct stress
    # Formulas use the symbol. Specs use the name or the symbol, in any unit of the right kind.
    variables:
      F: {name: load, unit: kN, range: "> 0"}
      d: {name: diameter, unit: mm, range: "> 0"}
      sigma: {name: stress, unit: MPa}
    # Each is solved for whichever of its variables a spec leaves out.
    equations:
      - id: stress
        equation: sigma = 4*F/(pi*d^2)

  - heading: Strength
    source: Yield under a static load
    variables:
      Sy: {name: yield_strength, unit: MPa, range: "> 0", plausible: 5..3000}
      n: {name: required_safety_factor, range: ">= 1", default: 2}
    checks:
      - id: yield
        mode: yield
        require: sigma <= Sy/n
        advice: Use a thicker bar or a stronger material.

# Take the expected figures from a worked example or your own arithmetic.
examples:
  - name: A bar that holds
    source: 20000 N over 314.16 mm^2, against 125 MPa
    given:
      load: 20 kN
      diameter: 20 mm
      yield_strength: 250 MPa
    expect:
      values:
        stress: 63.66 MPa
      margins:
        yield: 49.07 %
      unchecked: [fatigue]
      verdict: pass
  - name: A bar that is too thin
    like: A bar that holds
    source: 20000 N over 113.1 mm^2
    given:
      diameter: 12 mm
    expect:
      checks:
        yield: fail
