# downcomer azeotropes columns/mixtures/acetone-chloroform-methanol.yaml --report map.html
# Four azeotropes. The ternary one is a saddle, whose boundaries cut the map into four regions.
fluid:
  model: dortmund
  components: [acetone, chloroform, methanol]
azeotropes:
  pressure: 1 atm
