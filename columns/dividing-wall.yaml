# downcomer run columns/dividing-wall.yaml --report wall.html
# Benzene, toluene and o-xylene, each 99% pure, from one shell with one reboiler.
name: Dividing-wall column
fluid:
  model: srk
  components: [benzene, toluene, o-xylene]
column:
  stages: 46
  pressure: {top: 1.1 bar, drop-per-stage: 5 mbar}
  feeds:
    - {stage: 22, flow: 100 kmol/h, composition: {benzene: 30, toluene: 30, o-xylene: 40}, vapor-fraction: 0}
  # Feeds beside the wall enter on one side of it, and draws leave on the other.
  # Each split is the share that goes to the feed side.
  wall: {from: 11, to: 34, liquid-split: 0.35, vapor-split: 0.62}
  side-draws:
    - {name: toluene, stage: 21, phase: liquid, flow: free}
  specs:
    - mole-fraction: {product: distillate, component: benzene, value: 99 %}
    - mole-fraction: {product: toluene, component: toluene, value: 99 %}
    - mole-fraction: {product: bottoms, component: o-xylene, value: 99 %}
