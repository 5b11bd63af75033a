# downcomer binary columns/binaries/cismondi-4.yaml
#
# Cismondi and Michelsen (2007), Fig. 4: type II. Below about 152 K the vapor lies between the two
# liquids in composition, which the two Pxy diagrams show.
name: Carbon dioxide and hydrogen sulfide
fluid:
  eos: srk
  components: [carbon dioxide, hydrogen sulfide]
  kij: [[carbon dioxide, hydrogen sulfide, 0.12]]
binary:
  pxy: [140 K, 170 K]
  txy: 0.3 bar
