# downcomer run columns/condensate-stripper.yaml
#
# A reboiled stripper for a condensate whose heavy end is known only as a distribution of
# molar mass. The solver splits it into pseudo-components; results show it as one.
name: Condensate stripper
fluid:
  eos: srk
  components:
    - methane
    - ethane
    - propane
    - name: heavy end
      distribution: {kind: beta, mean: 100, variance: 400, range: [70, 220], nodes: 6}   # g/mol
column:
  stages: 12
  condenser: none
  reboiler: partial
  pressure: 10 bar
  feeds:
    - stage: 1
      flow: 200 kmol/h
      composition: {methane: 8, ethane: 9, propane: 13, heavy end: 70}
      temperature: 30 C
  specs:
    - mole-fraction: {product: bottoms, component: heavy end, value: 0.97}
