# downcomer binary columns/binaries/cismondi-6a.yaml
#
# Cismondi and Michelsen (2007), Fig. 6 at its lowest kij, where the paper finds type II. This is the
# border of type IV: a finer stability test finds a three-phase line 0.2 K long near 319.5 K.
name: Carbon dioxide and n-tetradecane, kij 0.078
fluid:
  eos: srk
  components: [carbon dioxide, n-tetradecane]
  kij: [[carbon dioxide, n-tetradecane, 0.078]]
