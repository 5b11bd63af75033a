# downcomer binary columns/binaries/cismondi-3.yaml
#
# Cismondi and Michelsen (2007), Fig. 3: type II. Line B turns in composition and has a minimum
# in temperature, and is followed to 5000 bar as in the paper.
name: Methane and carbon dioxide
fluid:
  eos: srk
  components: [methane, carbon dioxide]
  kij: [[methane, carbon dioxide, 0.12]]
binary:
  highest-pressure: 5000 bar
