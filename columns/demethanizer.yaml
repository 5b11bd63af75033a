# downcomer run columns/demethanizer.yaml
#
# A gas plant's cold column, in field units. It has no condenser: the top feed is its reflux.
name: Demethanizer
fluid:
  eos: pr
  components: [N2, CO2, C1, C2, C3, nC4]      # aliases and formulas serve as names
  kij: [databank, [CO2, C1, 0.1]]             # the databank's, with one pair changed
column:
  stages: 20
  condenser: none
  reboiler: partial
  pressure: {top: 350 psig, bottom: 353 psig}
  feeds:
    - name: subcooled liquid
      stage: 1
      flow: 2000 lbmol/h
      composition: {N2: 0.8, CO2: 0.5, C1: 88.7, C2: 7, C3: 2.4, nC4: 0.6}
      temperature: -145 °F
      pressure: 800 psig
      placement: above-stage                  # flashed first; its vapor leaves with the top gas
    - name: expander outlet
      stage: 6
      flows: {N2: 45 lbmol/h, CO2: 30 lbmol/h, C1: 5000 lbmol/h, C2: 480 lbmol/h, C3: 240 lbmol/h, nC4: 105 lbmol/h}
      vapor-fraction: 0.8
  heaters:
    - {stage: 14, duty: 1.5 MMBtu/h}          # a side reboiler
  specs:
    - component-ratio: {product: bottoms, component: C1, over: C2, value: 0.02}
