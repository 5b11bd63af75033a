# downcomer binary columns/binaries/cismondi-6b.yaml
#
# Cismondi and Michelsen (2007), Fig. 6 at its middle kij: type IV. The scan finds both borders.
name: Carbon dioxide and n-tetradecane, kij 0.084
fluid:
  eos: srk
  components: [carbon dioxide, n-tetradecane]
  kij: [[carbon dioxide, n-tetradecane, 0.084]]
binary:
  kij-scan: {from: 0.06, to: 0.1, points: 5}
