# downcomer run columns/poling-a.yaml
#
# Example A of Poling, Grens and Prausnitz (1981), Table I:
# butanes from pentanes.
# The table does not say how it counts stages; here condenser and reboiler are among them.
name: Poling A
fluid:
  components: [isobutane, n-butane, isopentane, n-pentane]
  eos: srk
  alpha: graboski-daubert
  kij: none
column:
  stages: 27
  pressure: 5 atm
  condenser: total
  reboiler: partial
  feeds:
    - stage: 18
      flow: 100 mol/h
      vapor-fraction: 0
      composition: {isobutane: 6, n-butane: 17, isopentane: 32, n-pentane: 45}
  specs:
    - distillate-rate: 23.2 mol/h
    - reflux-rate: 98.9 mol/h
