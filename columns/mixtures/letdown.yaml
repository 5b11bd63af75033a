# downcomer flash columns/mixtures/letdown.yaml
#
# A liquid after a valve. Its enthalpy is that of a flash at the upstream 40 C and 20 bar.
name: LPG let down to 2 bar
fluid:
  model: auto
  components: [propane, isobutane, n-butane]
mixture:
  composition: {propane: 60, isobutane: 15, n-butane: 25}
  enthalpy: -16137.7 J/mol
  pressure: 2 bar
