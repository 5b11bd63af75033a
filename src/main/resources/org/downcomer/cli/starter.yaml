# A column to start from. Change it, then solve it with 'downcomer run' and this file's name.
format: 1
name: Depropanizer

fluid:
  model: auto                # the best for these components; 'check --fluid' prints the choice
  components: [ethane, propane, isobutane, n-butane, n-pentane]   # 'downcomer components' lists them

column:
  stages: 30                 # from the top; the condenser is stage 1 and the reboiler the last
  condenser: total           # total, partial, mixed or none
  reboiler: partial          # partial or none
  pressure: 17 bar           # absolute; or {top: 16 barg, bottom: 16.3 barg}
  feeds:
    - stage: 14
      flow: 100 kmol/h       # or by mass, such as 5 t/h
      composition: {ethane: 1, propane: 39, isobutane: 15, n-butane: 25, n-pentane: 20}   # mol %
      temperature: 70 C      # or vapor-fraction: 0 for a liquid at its bubble point

  # Remove the '#' from any of these:
  # murphree: 0.8
  # side-draws: [{stage: 25, phase: vapor, flow: 5 kmol/h}]
  # heaters: [{stage: 20, duty: 50 kW}]

  specs:                     # one for the condenser and one for the reboiler
    - reflux-ratio: 3
    - mole-fraction: {product: bottoms, component: propane, value: 1 %}
    # Others to use in their place:
    # - distillate-rate: 40 kmol/h
    # - reboiler-duty: 650 kW
    # - recovery: {product: distillate, component: propane, value: 98 %}
    # - temperature: {stage: 25, value: 100 C}
