# Model-written and model-labelled. The figures come from a separate calculation.

- file: spur-conveyor.txt
  rules: spur-gear
  note: "The wear load takes Q as 2 z1/(z1 + z2)."
  wrong: ["0.50"]
  carried: ["3500"]
  right: ["100", "300", "3.77", "2653", "0.443", "0.1084"]

- file: helical-forces.md
  rules: helical-gear
  note: "The axial force takes the sine for the tangent of the helix angle."
  wrong: ["1902"]
  carried: []
  right: ["3.398", "88.35", "179.0", "4052", "1670", "37.8"]

- file: bevel-cones.tex
  rules: bevel-gear
  note: "No slip."
  wrong: []
  carried: []
  right: ["120", "240", "26.57", "134.2", "26.83", "5.027", "1790", "0.702"]

- file: spring-valve.docx
  rules: compression-spring
  note: "The stress has d squared in the figures, where the formula has d cubed."
  wrong: ["2412"]
  carried: []
  right: ["8", "1.184", "45.30", "11.04"]

- file: spring-buffer.xlsx
  rules: compression-spring
  note: "The deflection's formula has D squared for D cubed."
  wrong: ["1.010625"]
  carried: ["1187.384"]
  right: ["7", "1.212857", "405.367592"]

- file: bearing-gearbox.txt
  rules: rolling-bearing
  note: "No slip. Decimal commas."
  wrong: []
  carried: []
  right: ["4,917", "1231", "21596"]

- file: journal-pump.pdf
  rules: journal-bearing
  note: "The Sommerfeld number takes rpm for rev/s."
  wrong: ["18.98"]
  carried: []
  right: ["0.8889", "37.5", "4.712"]

- file: flat-belt-lathe.txt
  rules: flat-belt
  note: "The tension ratio takes base 10 for e."
  wrong: ["6.878"]
  carried: ["81.2", "558.5"]
  right: ["12.57", "0.075", "4.30", "2.991", "477.3"]

- file: v-belt-compressor.md
  rules: v-belt
  note: "No slip."
  wrong: []
  carried: []
  right: ["576", "15.08", "2.806", "68.2", "8.63", "2925"]

- file: chain-conveyor.csv
  rules: roller-chain
  note: "The chain's speed takes the driven sprocket's teeth."
  wrong: ["8.572"]
  carried: ["641.6"]
  right: ["304", "96.45"]

- file: shaft-line.txt
  rules: shaft
  note: "The equivalent torque adds the moments without squaring."
  wrong: ["1323.9"]
  carried: ["160537", "54.3"]
  right: ["763.9"]

- file: fatigue-link.tex
  rules: fatigue
  note: "The amplitude is not halved."
  wrong: ["140"]
  carried: ["1.24"]
  right: ["100", "3.06"]

- file: bolt-cover.md
  rules: preloaded-bolt
  note: "The joint constant has the members' stiffness on top."
  wrong: ["0.80"]
  carried: ["45135", "535.4", "21.1"]
  right: ["50580", "37935", "91.0"]

- file: leaf-van.txt
  rules: leaf-spring
  note: "No slip."
  wrong: []
  carried: []
  right: ["4500", "500", "479.4", "71.3"]

- file: extension-gate.docx
  rules: extension-spring
  note: "The extension forgets the initial tension."
  wrong: ["69.4"]
  carried: []
  right: ["8", "2.017", "1.172", "535"]

- file: hook-rect.ipynb
  rules: curved-beam
  note: "No slip."
  wrong: []
  carried: []
  right: ["60", "1500", "80", "76.098", "3.902", "80.3"]

- file: planetary.txt
  rules: epicyclic-train
  note: "The ratio leaves out the 1."
  wrong: ["4.1"]
  carried: ["439.0", "130.5"]
  right: ["82", "31.83"]

- file: agma-spur.md
  rules: spur-gear-agma-2001
  note: "The transmitted load is divided out wrongly."
  wrong: ["168.7"]
  carried: []
  right: ["2.25", "883.6", "0.7310", "65.06", "1.317", "3", "0.1205"]

- file: spur-sizing.txt
  rules: spur-gear
  note: "No slip. The least module is worked first, and then rounded up."
  wrong: []
  carried: []
  right: ["0.375", "95493", "220", "125.3", "5.004", "108", "54", "324", "1768.4", "2.827", "0.5148", "5153", "24394", "4.73"]

- file: shaft-goodman.pdf
  rules: shaft
  note: "The fatigue factor in torsion takes Kt for Kts."
  wrong: ["1.630"]
  carried: ["8098", "0.4339", "2.30"]
  right: ["1.595", "11646"]

- file: bearing-select.docx
  rules: rolling-bearing
  note: "The life in revolutions slips a power of ten."
  wrong: ["69.6"]
  carried: ["20567"]
  right: []
