# downcomer binary columns/binaries/cai-3.yaml
#
# Cai and Prausnitz (2002), Fig. 3: type V, with two critical lines near that of methane.
name: Methane and n-hexane
fluid:
  eos: srk
  components: [methane, n-hexane]
  kij: none
