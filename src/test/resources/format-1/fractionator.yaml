format: 1
name: fractionator
description: Most keys that a column can have.
fluid:
  eos: pr
  alpha: peng-robinson-78
  components:
    - {name: C2, tc: 305.3 K, pc: 48.7 bar, omega: 0.1}
    - propane
    - nC4
    - {name: heavy, tc: 510 K, pc: 30 bar, omega: 0.3, molar-mass: 86 g/mol,
       cp: {coefficients: [2.5, 0.05], range: [250 K, 550 K]}}
  kij: [[C2, heavy, 0.01]]
column:
  stages: 12
  condenser: mixed
  reboiler: partial
  pressure: {condenser: 12 barg, top: 12.1 barg, bottom: 180 psig}
  feeds:
    - {name: main, stage: 7, flow: 6 t/h, mass-composition: {C2: 3, propane: 27, nC4: 30, heavy: 40}, temperature: 80 C, pressure: 16 bar}
    - {stage: 5, flows: {propane: 5 kmol/h, nC4: 100 kg/h}, vapor-fraction: 0.5, placement: above-stage}
  side-draws:
    - {name: middle, stage: 4, phase: liquid, flow: free}
    - {stage: 10, phase: vapor, flow: 2 kmol/h}
  heaters:
    - {stage: 9, duty: 20 kW}
  pumparounds:
    - {from: 6, to: 5, flow: 10 kmol/h, duty: -10 kW}
  murphree: [0.9, {from: 2, to: 4, value: 0.8}, {stage: 8, value: 70 %}]
  specs:
    - reflux-ratio: {value: 3, basis: mass}
    - distillate-vapor-fraction: 0.2
    - product-rate: {product: middle, value: 400 kg/h}
    - recovery: {product: bottoms, components: [C2, propane], value: 0.01}
solver: {tolerance: 1e-10, max-iterations: 500, estimate: automatic, adjustment: on, liquid-limit: 0.005 /atm,
         vapor-limits: [0.9, 3], near-critical-start: on, continuation: on}
mixture: {composition: {C2: 0.5, nC4: 0.5}, pressure: 10 bar, enthalpy: -8 kJ/mol}
