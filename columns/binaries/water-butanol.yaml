# downcomer binary columns/binaries/water-butanol.yaml --report water-butanol.html
# A heterogeneous azeotrope: the vapor lies between the two liquids.
fluid:
  model: unifac
  components: [water, 1-butanol]
binary:
  txy: 1 atm
  pxy: 60 C
