# downcomer run columns/poling-c.yaml
#
# Example C of Poling, Grens and Prausnitz (1981), Table I:
# a demethanizer whose top lies near the critical region.
# The table does not say how it counts stages; here condenser and reboiler are among them.
name: Poling C
fluid:
  components: [methane, ethylene, ethane, propylene, propane]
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
      vapor-fraction: 0.3
      composition: {methane: 36.2, ethylene: 37.4, ethane: 9.0, propylene: 15.7, propane: 1.7}
  specs:
    - distillate-rate: 37.5 mol/h
    - reflux-rate: 33.0 mol/h
