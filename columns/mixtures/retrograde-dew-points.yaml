# downcomer flash columns/mixtures/retrograde-dew-points.yaml
#
# Between its critical temperature and its cricondentherm this gas has two dew points. Compression
# first condenses some liquid, and then evaporates it again.
name: Retrograde dew points
fluid:
  components: [methane, ethane]
  kij: none
mixture:
  composition: {methane: 0.85, ethane: 0.15}
  temperature: 222 K
  vapor-fraction: 1
