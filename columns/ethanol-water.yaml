# downcomer run columns/ethanol-water.yaml --report ethanol-water.html
# A beer column. Ask for 95 % ethanol instead, and the azeotrope is named as the cause.
name: Ethanol and water
fluid:
  model: auto
  components: [ethanol, water]
column:
  stages: 30
  pressure: {top: 1 atm, bottom: 1.1 atm}
  feeds:
    - {stage: 24, flow: 1000 kmol/h, composition: {ethanol: 5 %, water: 95 %}, temperature: 80 C}
  specs:
    - mole-fraction: {product: distillate, component: ethanol, value: 82 %}
    - mole-fraction: {product: bottoms, component: ethanol, value: 100 ppm}
