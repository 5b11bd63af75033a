format: 1
name: Frozen study
fluid:
  eos: pr
  components: [propane, n-butane]
column:
  stages: 6
  pressure: 10 bar
  feeds:
    - {stage: 3, flow: 100 kmol/h, composition: {propane: 0.5, n-butane: 0.5}, vapor-fraction: 0}
  specs:
    - reflux-ratio: 2
    - distillate-to-feed: 0.5
study:
  methods:
    usual: {}
    tight: {tolerance: 1e-10}
  vary:
    - {path: column.feeds.0.composition.propane, name: propane, random: normal, mean: 0.5, deviation: 0.02}
    - {path: column.murphree, random: uniform, from: 70 %, to: 90 %}
    - {path: fluid.components.propane.pc, random: log-uniform, from: 42 bar, to: 43 bar}
    - {path: fluid.eos, random: choice, values: [srk, pr]}
    - {path: column.stages, random: whole, from: 5, to: 7}
    - {paths: [column.condenser, "column.feeds[0].stage"], values: [[total, 3], [partial, 4]]}
    - {path: column.specs.reflux-ratio, from: 2, to: 3, step: 1}
    - {path: column.pressure, from: 8 barg, to: 12 barg, points: 3, spacing: log}
  samples: 2
  seed: 11
  start: warm
  outputs: [reboiler-duty, bottoms.recovery.propane, stage.top.y.C3]
  expect-failures: no
