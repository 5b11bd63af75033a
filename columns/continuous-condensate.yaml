# downcomer run columns/continuous-condensate.yaml
#
# A condensate stabilizer whose heavy end is one continuous component: normal alkanes with a beta
# distribution of molar mass. The column is solved on six pseudo-components and reports their sum.
name: Condensate with a continuous heavy end
fluid:
  eos: srk
  components:
    - methane
    - ethane
    - propane
    - name: condensate
      distribution: {kind: beta, mean: 105, variance: 700, range: [55, 230], nodes: 6}
column:
  stages: 16
  condenser: partial
  reboiler: partial
  pressure: 14 bar
  feeds:
    - stage: 7
      flow: 200 kmol/h
      composition: {methane: 6, ethane: 9, propane: 15, condensate: 70}
      temperature: 80 C
  specs:
    - reflux-ratio: 1.5
    - mole-fraction: {product: bottoms, component: propane, value: 0.005}
