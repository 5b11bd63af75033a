# downcomer roots columns/mixtures/poling-roots.yaml --report roots.html
#
# The mixture of Figs. 1 to 4 in Poling, Grens and Prausnitz (1981). It has three roots from 232 to
# 250 K, and next to each edge one of them has derivatives that no calculation should use.
name: Roots of Poling's equimolar mixture
fluid:
  eos: srk
  alpha: graboski-daubert
  components: [methane, ethylene, ethane]
  kij: none
mixture:
  composition: {methane: 0.333333, ethylene: 0.333333, ethane: 0.333333}
  pressure: 30 atm          # with a temperature too, and no range below, one state is judged
roots:
  temperature: {from: 220 K, to: 264 K, step: 4 K}   # or points; or a range of pressure instead
  component: methane        # whose partial enthalpy and dK/dT the report draws
solver:                     # the limits that a column uses; these are the defaults
  liquid-limit: 0.005 /atm
  vapor-limits: [0.9, 3]
