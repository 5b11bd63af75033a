# downcomer binary columns/binaries/cismondi-5.yaml
#
# Cismondi and Michelsen (2007), Fig. 5: type V, with the unstable part that joins lines D and E
# through two cusps and negative pressure.
name: Methane and n-hexane
fluid:
  eos: srk
  components: [methane, n-hexane]
  kij: none
binary:
  unstable: on
