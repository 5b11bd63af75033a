# downcomer study columns/studies/poling-table-2.yaml
#
# Table II of Poling, Grens and Prausnitz (1981): their four columns, by their estimate and step and
# to their tolerance, with nothing to fall back on. docs/studies.md compares the counts.
name: Poling's Table II
solver:
  estimate: poling
  tolerance: 0.1 %
  continuation: off
  near-critical-start: off
study:
  cases: [../poling-a.yaml, ../poling-b.yaml, ../poling-c.yaml, ../poling-d.yaml]
  methods:
    adjusted: {adjustment: on}
    unadjusted: {adjustment: off}
    limit 0.03: {adjustment: on, liquid-limit: 0.03 /atm}
  expect-failures: yes
