# downcomer binary columns/binaries/cai-2.yaml
#
# Cai and Prausnitz (2002), Fig. 2: type I.
name: Methane and propane
fluid:
  eos: srk
  components: [methane, propane]
  kij: none
