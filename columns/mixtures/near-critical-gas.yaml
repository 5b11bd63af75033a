# downcomer flash columns/mixtures/near-critical-gas.yaml
#
# Michelsen's natural gas within 0.1 K and 0.1 atm of its critical point.
name: Natural gas near its critical point
fluid:
  eos: srk
  components: [methane, ethane, propane, n-butane, n-pentane, n-hexane, nitrogen]
  kij:
    - [nitrogen, methane, 0.02]
    - [nitrogen, ethane, 0.06]
    - [nitrogen, propane, 0.08]
    - [nitrogen, n-butane, 0.08]
    - [nitrogen, n-pentane, 0.08]
    - [nitrogen, n-hexane, 0.08]
mixture:
  composition:
    {methane: 94.3, ethane: 2.7, propane: 0.74, n-butane: 0.49, n-pentane: 0.27, n-hexane: 0.1,
     nitrogen: 1.4}
  temperature: 203.1 K
  pressure: 58 atm
