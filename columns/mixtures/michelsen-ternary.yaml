# downcomer critical columns/mixtures/michelsen-ternary.yaml --report ternary.html
#
# The mixture of Fig. 1 in Michelsen (1984), 7 K below its critical point and just inside its
# bubble line. The report maps the tangent-plane distance, whose second minimum is the new vapor.
name: Michelsen's ternary
fluid:
  eos: srk
  components: [methane, carbon dioxide, hydrogen sulfide]
  kij:
    - [methane, carbon dioxide, 0.12]
    - [methane, hydrogen sulfide, 0.08]
    - [carbon dioxide, hydrogen sulfide, 0.12]
mixture:
  composition: {methane: 70, carbon dioxide: 15, hydrogen sulfide: 15}
  temperature: 225.02 K     # without these two, the map is drawn at the critical point
  pressure: 70.49 atm
