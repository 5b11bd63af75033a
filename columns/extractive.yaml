# downcomer run columns/extractive.yaml --report extractive.html
# Ethylene glycol holds the water back, so that ethanol passes its azeotrope.
# The report draws the profile on the residue-curve map.
name: Ethanol dehydration with glycol
fluid:
  model: dortmund
  components: [ethanol, water, MEG]
column:
  stages: 32
  pressure: 1 atm
  feeds:
    # The stages above the solvent wash it out of the distillate.
    - {name: solvent, stage: 4, flows: {MEG: 90 kmol/h}, temperature: 75 C}
    - {name: spirit, stage: 22, flow: 100 kmol/h, composition: {ethanol: 85, water: 15}, vapor-fraction: 0}
  specs:
    # More reflux is not always better here: it dilutes the solvent.
    - reflux-ratio: 0.6
    - recovery: {product: distillate, component: ethanol, value: 99.8 %}
