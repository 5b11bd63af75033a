format: 1
name: Frozen design
fluid:
  eos: pr
  components: [propane, n-butane, n-pentane]
design:
  pressure: {top: 12 bar, bottom: 12.3 bar}
  condenser: total
  subcooling: 3 K
  murphree: 0.9
  feed: {flow: 100 kmol/h, composition: {propane: 40, n-butane: 40, n-pentane: 20}, temperature: 50 C}
  light-key: propane
  heavy-key: n-butane
  specs:
    - recovery: {product: distillate, component: propane, value: 97 %}
    - mole-fraction: {product: distillate, component: n-butane, value: 2 %}
  reflux-multiple: 1.5
