# downcomer study columns/studies/poling-adjustment.yaml
#
# Whether Poling's examples C and D need root adjustment. One solve that fails may be bad luck,
# so each method is tried at 21 pressures around the paper's 30 atm.
name: The need for adjustment
solver:
  tolerance: 0.1 %
  continuation: off
  near-critical-start: off
study:
  cases: [../poling-c.yaml, ../poling-d.yaml]
  methods:
    paper: {estimate: poling}
    paper limit 0.03: {estimate: poling, liquid-limit: 0.03 /atm}
    paper unadjusted: {estimate: poling, adjustment: off}
    paper continued: {estimate: poling, continuation: on}
    own unadjusted: {adjustment: off}
  vary:
    - {path: column.pressure, name: pressure, from: 25 atm, to: 35 atm, step: 0.5 atm}
  expect-failures: yes
