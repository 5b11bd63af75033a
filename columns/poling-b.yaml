# downcomer run columns/poling-b.yaml
#
# Example B of Poling, Grens and Prausnitz (1981), Table I:
# a wider-boiling feed in the column of example A.
# The table does not say how it counts stages; here condenser and reboiler are among them.
name: Poling B
fluid:
  components: [propane, n-butane, n-pentane, n-hexane]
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
      composition: {propane: 6, n-butane: 17, n-pentane: 32, n-hexane: 45}
  specs:
    - distillate-rate: 23.2 mol/h
    - reflux-rate: 98.9 mol/h
