# downcomer design columns/depropanizer-design.yaml --case designed.yaml --report design.html
#
# How many stages a depropanizer needs, and where its feed should enter.
name: Designed depropanizer
fluid:
  model: auto
  components: [ethane, propane, isobutane, n-butane, isopentane, n-pentane]
design:
  pressure: {top: 16.5 bar, bottom: 17 bar}
  feed:
    flow: 450 kmol/h
    composition: {ethane: 1, propane: 42, isobutane: 14, n-butane: 26, isopentane: 9, n-pentane: 8}
    vapor-fraction: 0
  light-key: propane
  heavy-key: isobutane
  specs:
    - recovery: {product: distillate, component: propane, value: 99 %}
    - mole-fraction: {product: distillate, component: isobutane, value: 1 %}
  reflux-multiple: 1.3
