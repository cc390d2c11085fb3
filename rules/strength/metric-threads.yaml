pack: metric-threads
title: ISO metric coarse threads
description: The bolt sizes from M3 to M36.
part: true

variables:
  thread:
    name: thread
    aliases: [bolt_size, thread_size]
    description: An ISO metric coarse thread.
    options_from: coarse-threads
  d:
    name: bolt_diameter
    aliases: [nominal_diameter]
    description: The nominal diameter of the thread.
    unit: mm
    range: "> 0"
  p: {name: pitch, aliases: [thread_pitch], unit: mm, range: "> 0"}

tables:
  - id: coarse-threads
    source: ISO metric coarse pitches, as transcribed by the MecaPy project; not read from the standard
    when: thread is in table("coarse-threads") or not given(d, p)
    inputs: [thread]
    outputs: [d, p]
    rows:
      - [M3, 3, 0.5]
      - [M4, 4, 0.7]
      - [M5, 5, 0.8]
      - [M6, 6, 1]
      - [M8, 8, 1.25]
      - [M10, 10, 1.5]
      - [M12, 12, 1.75]
      - [M14, 14, 2]
      - [M16, 16, 2]
      - [M18, 18, 2.5]
      - [M20, 20, 2.5]
      - [M22, 22, 2.5]
      - [M24, 24, 3]
      - [M27, 27, 3]
      - [M30, 30, 3.5]
      - [M33, 33, 3.5]
      - [M36, 36, 4]

checks:
  - id: thread-pitch
    sanity: true
    require: d/200 <= p <= d/3
    source: This project's own limit. Pitches run from about a hundredth to a quarter of the diameter
    advice: No bolt has such a thread. Check pitch and bolt_diameter.
