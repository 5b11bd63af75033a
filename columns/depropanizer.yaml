# downcomer run columns/depropanizer.yaml --report depropanizer.html
#
# An everyday column as a data sheet gives it: flows by mass, gauge pressures, real trays,
# subcooled reflux, a purity for each product, and valve trays to size.
name: Depropanizer
fluid:
  model: auto
  components: [ethane, propane, isobutane, n-butane, isopentane, n-pentane]
column:
  stages: 38
  condenser: total
  subcooling: 5 K
  reboiler: partial
  pressure: {condenser: 15.5 barg, top: 15.8 barg, bottom: 16.2 barg}
  feeds:
    - stage: 18
      flow: 25 t/h
      mass-composition: {ethane: 0.5, propane: 34.5, isobutane: 15, n-butane: 28, isopentane: 12, n-pentane: 10}
      temperature: 75 °C
      pressure: 20 barg            # upstream of the feed valve
  murphree:
    - {from: 2, to: 17, value: 0.85}
    - {from: 18, to: 37, value: 0.75}
  specs:
    - mass-fraction: {product: distillate, components: [isobutane, n-butane], value: 2 %}
    - mass-fraction: {product: bottoms, component: propane, value: 0.5 %}
  internals:
    - {to: 17, tray: valve, spacing: 0.6 m, flooding: 80 %}
    - {from: 18, tray: valve, spacing: 0.6 m, flooding: 80 %}
