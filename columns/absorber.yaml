# downcomer run columns/absorber.yaml
#
# A lean-oil absorber. With no condenser and no reboiler it takes no spec. The oil is not in
# the databank, so the case defines it; its constants are made up, and like a dodecane's.
name: Lean-oil absorber
fluid:
  components:
    - methane
    - ethane
    - propane
    - n-butane
    - name: lean oil
      tc: 660 K
      pc: 18 bar
      omega: 0.57
      molar-mass: 170 g/mol
      cp: {coefficients: [4.5, 0.097], range: [250 K, 500 K]}     # Cp/R = 4.5 + 0.097 T
column:
  stages: 10
  condenser: none
  reboiler: none
  pressure: 28 bar
  feeds:
    - {stage: top, flows: {lean oil: 150 kmol/h}, temperature: 30 C}
    - stage: bottom
      flow: 12000 Nm3/h
      composition: {methane: 0.78, ethane: 0.11, propane: 0.07, n-butane: 0.04}
      temperature: 35 C
  pumparounds:                                # an intercooler takes out the heat of absorption
    - {from: 6, to: 5, flow: 100 kmol/h, return-temperature: 25 C}
  murphree:
    - 0.6                                     # every tray
    - {stage: 5, value: 0.4}                  # but for the one that the cooler returns to
