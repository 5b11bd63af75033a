# downcomer run columns/extractive-pair.yaml --report pair.html
# Water holds the methanol back in the first column, so that the acetone gets past their azeotrope.
# The second column boils the methanol off, and the water goes round again through a cooler.
name: Extractive distillation with its solvent loop
fluid:
  model: uniquac
  components: [acetone, methanol, water]
columns:
  extractive:
    stages: 57
    pressure: {top: 1 atm, drop: 0.2 bar}
    feeds:
      - {stage: 25, from: recovery.bottoms, temperature: 47 C}
      # The makeup replaces whatever water the products take. Its free flow costs one more spec.
      - {stage: 25, flow: free, composition: {water: 1}, temperature: 47 C}
      - {stage: 42, flow: 100 kmol/h, composition: {acetone: 50, methanol: 50}, temperature: 47 C}
    specs:
      - mole-fraction: {product: distillate, component: acetone, value: 98.5 %}
      - recovery: {product: distillate, component: acetone, value: 99.5 %}
  recovery:
    stages: 26
    pressure: 1 atm
    feeds:
      - {stage: 14, from: extractive.bottoms}
    specs:
      - mole-fraction: {product: distillate, component: methanol, value: 99 %}
      - mole-fraction: {product: bottoms, component: water, value: 99.9 %}
      - bottoms-rate: 200 kmol/h
