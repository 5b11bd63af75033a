# downcomer binary columns/binaries/cismondi-6c.yaml
#
# Cismondi and Michelsen (2007), Fig. 6 at its highest kij: type III.
name: Carbon dioxide and n-tetradecane, kij 0.090
fluid:
  eos: srk
  components: [carbon dioxide, n-tetradecane]
  kij: [[carbon dioxide, n-tetradecane, 0.09]]
