# downcomer study columns/studies/feed-stage.yaml --report feed-stage.html
#
# An everyday sweep: what a debutanizer's purities cost, by feed stage and feed temperature.
name: Debutanizer feed
fluid:
  eos: pr
  components: [propane, isobutane, n-butane, isopentane, n-pentane, n-hexane]
column:
  stages: 30
  pressure: {top: 7 bar, bottom: 7.3 bar}
  feeds:
    - stage: 15
      flow: 250 kmol/h
      composition: {propane: 1, isobutane: 20, n-butane: 39, isopentane: 14, n-pentane: 12, n-hexane: 14}
      temperature: 70 C
  specs:
    - mole-fraction: {product: distillate, component: isopentane, value: 0.5 %}
    - mole-fraction: {product: bottoms, component: n-butane, value: 1 %}
study:
  vary:
    - {path: column.feeds.0.temperature, name: feed temperature, values: [40 C, 70 C, 85 C]}
    - {path: column.feeds.0.stage, name: feed stage, from: 10, to: 22, step: 2}
  outputs: [reboiler-duty, condenser-duty, reflux-ratio]
