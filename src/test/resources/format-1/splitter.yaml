# No key that has a default, so this file fixes the defaults.
fluid:
  components: [carbon dioxide, propane, {name: rest, distribution: {kind: beta, mean: 90, variance: 200, range: [60, 200]}}]
column:
  stages: 8
  subcooling: 3 K
  pressure: {top: 15 atm, bottom: 15.2 atm}
  feeds:
    - {stage: 4, flow: 100 lbmol/h, composition: {CO2: 0.02, propane: 0.48, rest: 0.5}, vapor-fraction: 0}
  specs:
    - reflux-ratio: 2
    - mass-fraction: {product: bottoms, component: propane, value: 0.005}
