# Written by 'downcomer design'.
format: 1
name: Frozen design
fluid:
  eos: pr
  components: [propane, n-butane, n-pentane]
column:
  stages: 18
  condenser: total
  subcooling: 3 K
  pressure: {top: 12 bar, bottom: 12.3 bar}
  murphree: 0.9
  feeds:
    - stage: 9
      flow: 100 kmol/h
      composition: {propane: 40, n-butane: 40, n-pentane: 20}
      temperature: 50 C
  specs:
    - recovery: {product: distillate, component: propane, value: 97 %}
    - mole-fraction: {product: distillate, component: n-butane, value: 2 %}
