# downcomer run columns/pressure-swing.yaml
# Acetone and methanol, whose azeotrope moves with the pressure. Each distillate goes to the other column.
name: Pressure swing
fluid: {model: auto, components: [acetone, methanol]}
columns:
  low:
    stages: 50
    pressure: 1 bar
    feeds:
      - {stage: 36, flow: 100 kmol/h, composition: {acetone: 50, methanol: 50}, temperature: 45 C}
      - {stage: 40, from: high.distillate}
    specs:
      - reflux-ratio: 2.8
      - mole-fraction: {product: bottoms, component: methanol, value: 99.5 %}
  high:
    stages: 60
    pressure: 10 bar
    feeds:
      - {stage: 40, from: low.distillate}
    specs:
      - reflux-ratio: 3.2
      - mole-fraction: {product: bottoms, component: acetone, value: 99.4 %}
