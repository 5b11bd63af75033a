# downcomer run columns/ethanol-dehydration.yaml --report dehydration.html
# Cyclohexane carries the water overhead, where it settles out. The recovery column sends the
# ethanol and cyclohexane in that water back.
name: Ethanol dehydration with an entrainer
fluid:
  model: dortmund
  components: [ethanol, water, cyclohexane]
columns:
  dehydrator:
    stages: 30
    condenser: none
    pressure: 1 atm
    feeds:
      - {stage: 1, from: drum.light}
      - {stage: 1, flow: free, composition: {cyclohexane: 1}, temperature: 40 C}
      - {stage: 5, from: recovery.distillate}
      - {stage: 8, flow: 100 kmol/h, composition: {ethanol: 85, water: 15}, vapor-fraction: 0}
    specs:
      - mole-fraction: {product: bottoms, component: water, value: 0.1 %}
      - mole-fraction: {product: bottoms, component: cyclohexane, value: 100 ppm}
  recovery:
    stages: 20
    pressure: 1 atm
    feeds:
      - {stage: 12, from: drum.heavy}
    specs:
      - reflux-ratio: 1.5
      - mole-fraction: {product: bottoms, component: water, value: 99.9 %}
decanters:
  drum:
    temperature: 40 C
    pressure: 1 atm
    feeds:
      - {from: dehydrator.distillate}
