# downcomer binary columns/binaries/cai-5-line-1.yaml
#
# Cai and Prausnitz (2002), Fig. 5, line 1: type I. The mixture is for the critical command.
name: Methane and alkanes of mean 65, variance 10
fluid:
  eos: srk
  components:
    - methane
    - name: alkanes
      distribution: {kind: beta, mean: 65, variance: 10, range: [25, 230]}
  kij: none
binary:
  spinodal: 0.8
mixture:
  composition: {methane: 0.8, alkanes: 0.2}
