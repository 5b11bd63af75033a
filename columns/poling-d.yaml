# downcomer run columns/poling-d.yaml
#
# Example D of Poling, Grens and Prausnitz (1981), Table I:
# the demethanizer of example C with hydrogen in its feed.
# The table does not say how it counts stages; here condenser and reboiler are among them.
name: Poling D
fluid:
  components: [hydrogen, methane, ethylene, ethane, propylene, propane]
  eos: srk
  alpha: graboski-daubert
  kij: none
column:
  stages: 16
  pressure: 30 atm
  condenser: partial
  reboiler: partial
  feeds:
    - stage: 5
      flow: 100 mol/h
      vapor-fraction: 0.62
      composition: {hydrogen: 17.7, methane: 29.8, ethylene: 30.8, ethane: 7.4, propylene: 12.9, propane: 1.4}
  specs:
    - distillate-rate: 47.5 mol/h
    - reflux-rate: 41.8 mol/h
