# downcomer run columns/stabilizer.yaml --sensitivities
#
# A naphtha stabilizer with four products. Its condenser gives both off-gas and liquid, which
# takes a third spec, and the side draw's flow is left free, which takes a fourth.
name: Naphtha stabilizer
fluid:
  model: auto
  components: [methane, ethane, propane, n-butane, n-pentane, n-hexane, n-heptane]
column:
  stages: 30
  condenser: mixed
  reboiler: partial
  pressure: {top: 11 bar, bottom: 11.3 bar}
  feeds:
    - stage: 18
      flow: 400 kmol/h
      composition: {methane: 1, ethane: 3, propane: 14, n-butane: 17, n-pentane: 22, n-hexane: 23, n-heptane: 20}
      vapor-fraction: 0.1
  side-draws:
    - {name: butane, stage: 9, phase: liquid, flow: free}
  pumparounds:
    - {from: 14, to: 12, flow: 6 t/h, duty: -100 kW}
  specs:
    - reflux-ratio: 5
    - temperature: {stage: 1, value: 20 C}
    - mole-fraction: {product: butane, component: n-butane, value: 0.85}
    - recovery: {product: bottoms, components: [n-pentane, n-hexane, n-heptane], value: 99.5 %}
solver:
  tolerance: 1e-10
