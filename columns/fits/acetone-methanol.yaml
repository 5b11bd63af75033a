# downcomer fit columns/fits/acetone-methanol.yaml --report fit.html
# Regresses NRTL's parameters, and prints the fluid block to paste into a case.
fluid:
  model: nrtl
  components: [acetone, methanol]
fit:
  data: {file: acetone-methanol.csv, pressure: 1 atm}   # the file has no column of pressures
  alpha: 0.3
