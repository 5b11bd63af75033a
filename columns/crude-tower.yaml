# downcomer run columns/crude-tower.yaml
# An atmospheric tower with three side strippers, and a vacuum tower on its residue.
name: Crude unit
fluid:
  components:
    - water
    - name: crude                 # a made-up light crude
      assay:
        curve: tbp
        api: 34
        light-ends: {propane: 0.3 %, n-butane: 1.1 %, n-pentane: 1.6 %}
        points: [[5 %, 55 C], [10 %, 95 C], [20 %, 150 C], [30 %, 205 C], [50 %, 305 C],
                 [70 %, 425 C], [80 %, 500 C], [90 %, 610 C]]
columns:
  atmospheric:
    stages: 26
    reboiler: none
    subcooled-to: 40 C
    pressure: {condenser: 1.8 bar, top: 2 bar, bottom: 2.3 bar}
    feeds:
      - {name: crude, stage: 23, flows: {crude: 100000 bbl/d}, temperature: free}
    steam: {flow: 5 t/h, temperature: 300 C, pressure: 4 bar}
    side-draws:
      - {name: sour-water, stage: 1, phase: heavy-liquid}
      - name: kerosene
        stage: 8
        phase: liquid
        stripper: {stages: 3, steam: 1 t/h, specs: [d86: {at: 95 %, value: 245 C}]}
      - name: diesel
        stage: 14
        phase: liquid
        stripper: {stages: 3, steam: 1 t/h, specs: [d86: {at: 95 %, value: 325 C}]}
      - name: gas-oil
        stage: 19
        phase: liquid
        stripper: {stages: 3, steam: 0.5 t/h, specs: [d86: {at: 50 %, value: 345 C}]}
    pumparounds:
      - {from: 11, to: 9, flow: 50000 bbl/d, duty: -8 MW}
      - {from: 17, to: 15, flow: 50000 bbl/d, duty: -10 MW}
    specs:
      - d86: {product: distillate, at: 95 %, value: 165 C}
      - overflash: 4 %
  vacuum:
    stages: 9
    condenser: none
    reboiler: none
    pressure: {top: 40 mbar, bottom: 70 mbar}
    feeds:
      - {stage: 7, from: atmospheric.bottoms, temperature: free}
    steam: {flow: 4 t/h, temperature: 350 C, pressure: 4 bar}
    side-draws:
      - {name: light-gas-oil, stage: 2, phase: liquid, ratio: 5}
      - {name: heavy-gas-oil, stage: 4, phase: liquid}
    pumparounds:
      - {from: 2, to: 1, flow: 25000 bbl/d, return-temperature: 60 C}
      - {from: 4, to: 3, flow: 40000 bbl/d, return-temperature: 200 C}
    specs:
      - tbp: {product: heavy-gas-oil, at: 95 %, value: 550 C}
      - overflash: 5 %
