# downcomer run columns/extractive.yaml --report extractive.html
# Acetone and methanol form an azeotrope at 79 % acetone. Water holds the methanol back,
# so that the acetone gets past it. The report draws the profile on the residue-curve map.
name: Acetone from methanol, with water
fluid:
  model: uniquac              # the databank has all three pairs
  components: [acetone, methanol, water]
column:
  stages: 55
  pressure: 1 atm
  feeds:
    # The stages above the solvent keep it out of the distillate.
    - {name: solvent, stage: 25, flows: {water: 200 kmol/h}, temperature: 47 C}
    - {name: mixture, stage: 42, flow: 100 kmol/h, composition: {acetone: 50, methanol: 50}, temperature: 47 C}
  specs:
    # More reflux is not always better here: it dilutes the solvent.
    - reflux-ratio: 3.5
    - recovery: {product: distillate, component: acetone, value: 99.5 %}
