# downcomer study columns/studies/pressure-map.yaml --report pressure-map.html
#
# Where each method converges from cold, as Poling's example C goes up to its critical limit.
name: Convergence against pressure
study:
  cases: [../poling-c.yaml]
  methods:
    default: {}
    no continuation: {continuation: off}
    no near-critical start: {continuation: off, near-critical-start: off}
    no adjustment: {continuation: off, adjustment: off}
    paper: {continuation: off, estimate: poling}
    paper limit 0.03: {continuation: off, estimate: poling, liquid-limit: 0.03 /atm}
    paper unadjusted: {continuation: off, estimate: poling, adjustment: off}
  vary:
    - {path: column.pressure, name: pressure, from: 10 atm, to: 70 atm, step: 2 atm}
  outputs: [critical-distance]
  expect-failures: yes
