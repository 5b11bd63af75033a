# downcomer envelope columns/mixtures/condensate-envelope.yaml --vapor-fractions 0.5,0.7,0.9
#
# A gas condensate, whose critical point lies to the left of its cricondenbar.
name: Gas condensate
fluid:
  eos: pr
  components: [methane, ethane, propane, n-pentane, n-heptane, n-decane]
  kij: none
mixture:
  composition:
    {methane: 80.97, ethane: 5.66, propane: 3.06, n-pentane: 4.57, n-heptane: 3.3, n-decane: 2.44}
