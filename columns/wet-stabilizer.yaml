# downcomer run columns/wet-stabilizer.yaml
# The feed carries free water. It goes overhead, settles in the reflux drum, and leaves by the boot.
name: Wet stabilizer
fluid:
  model: auto
  components: [water, C1, C2, C3, nC4, nC5, nC7, nC10]
column:
  stages: 20
  condenser: partial
  pressure: 10 barg
  feeds:
    - stage: 8
      flow: 500 kmol/h
      temperature: 90 C
      pressure: 12 barg
      composition: {water: 1, C1: 6, C2: 7, C3: 10, nC4: 12, nC5: 13, nC7: 39, nC10: 12}
  side-draws:
    - {name: boot, stage: 1, phase: heavy-liquid}   # takes no flow and no spec
  specs:
    - temperature: {stage: 1, value: 50 C}
    - mole-fraction: {product: bottoms, component: nC4, value: 2 %}
