# Model-written and model-labelled. The figures come from a separate calculation.

- file: spur-pump.docx
  rules: spur-gear
  note: "The torque is multiplied out wrongly."
  wrong: ["97577"]
  carried: ["2323.3", "845.6"]
  right: ["84", "6.333", "0.3474", "10005", "210"]

- file: helical-mill.pdf
  rules: helical-gear
  note: "No slip."
  wrong: []
  carried: []
  right: ["165.5", "8.666", "3462", "1614", "40.30", "1.5"]

- file: bevel-agitator.txt
  rules: bevel-gear
  note: "The virtual teeth multiply by the cosine where they should divide."
  wrong: ["16.64"]
  carried: ["0.0992"]
  right: ["120", "180", "33.69", "108.17", "63.66", "1061"]

- file: spring-latch.md
  rules: compression-spring
  note: "The rate has 4 for 8 in its formula."
  wrong: ["29.38"]
  carried: ["0.477"]
  right: ["0.800", "10.0", "8", "1.135", "63224"]

- file: bearing-fan.xlsx
  rules: rolling-bearing
  note: "The life in hours leaves out the 60."
  wrong: ["1358561.3"]
  carried: []
  right: ["1969.9139"]

- file: bearing-roller.tex
  rules: rolling-bearing
  note: "No slip."
  wrong: []
  carried: []
  right: ["432", "67.9"]

- file: journal-turbine.txt
  rules: journal-bearing
  note: "The rubbing velocity has two digits swapped."
  wrong: ["4.172"]
  carried: ["425.5"]
  right: ["1.25", "12.24", "0.0051"]

- file: flat-belt-saw.ipynb
  rules: flat-belt
  note: "The centrifugal tension lacks its square."
  wrong: ["17.94"]
  carried: []
  right: ["21.11", "2.966", "2.583", "6.358"]

- file: rope-mill.docx
  rules: rope-drive
  note: "No slip."
  wrong: []
  carried: []
  right: ["18.85", "390.9", "1409.1", "2.967", "8.766", "160.7", "23.53"]

- file: chain-hoist.txt
  rules: roller-chain
  note: "No slip."
  wrong: []
  carried: []
  right: ["3", "166.7", "103.67", "309.4", "2.699", "1482", "114.73"]

- file: shaft-torsion.md
  rules: shaft
  note: "The polar moment has 64 for 32."
  wrong: ["201289"]
  carried: ["0.0639"]
  right: ["47.5"]

- file: fatigue-pin.txt
  rules: fatigue
  note: "The endurance limit's product is wrong."
  wrong: ["270.3"]
  carried: ["1.61"]
  right: ["400", "0.767", "0.881", "1.765"]

- file: bolt-flange.pdf
  rules: preloaded-bolt
  note: "The load factor substitutes 12 kN for the 15 kN that it found."
  wrong: ["7.85"]
  carried: []
  right: ["15", "0.25", "70.65", "6.28"]

- file: torsion-hinge.md
  rules: torsion-spring
  note: "The stress has 16 for 32, as in torsion."
  wrong: ["452"]
  carried: []
  right: ["9", "1.090", "1.587"]

- file: thrust-collar.txt
  rules: thrust-bearing
  note: "The area takes the difference of the diameters, squared."
  wrong: ["1.326"]
  carried: []
  right: ["160", "100", "317.5", "3990"]

- file: rod-engine.txt
  rules: connecting-rod
  note: "The angular speed leaves out the 2."
  wrong: ["125.7"]
  carried: ["1854"]
  right: ["22266", "60", "4.5"]

- file: gear-shaft.csv
  rules: gear-shaft
  note: "No slip."
  wrong: []
  carried: []
  right: ["262,6", "1459", "1553"]

- file: shaft-shoulder.docx
  rules: shaft
  note: "The bending stress has 16 for 32."
  wrong: ["33.84"]
  carried: ["86.3", "4.52"]
  right: ["45.85"]

- file: spring-sizing.txt
  rules: compression-spring
  note: "No slip. The least wire is worked first, and then rounded up."
  wrong: []
  carried: []
  right: ["1.083", "49.64", "7.05", "45", "9.49", "12", "90", "35.6"]

- file: journal-charts.md
  rules: journal-bearing
  note: "The friction torque takes the diameter for the radius."
  wrong: ["1.030"]
  carried: ["160.7"]
  right: ["1.28", "0.121", "0.020", "0.00644"]

- file: v-belt-fan.tex
  rules: v-belt
  note: "The power takes the sum of the tensions for their difference."
  wrong: ["10788"]
  carried: []
  right: ["12.57", "55.3", "794.7", "12.51", "63.53"]
