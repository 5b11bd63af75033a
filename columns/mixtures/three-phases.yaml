# downcomer flash columns/mixtures/three-phases.yaml
#
# A cold sour gas forms a vapor, a liquid rich in methane and one rich in hydrogen sulfide.
name: Sour gas with two liquids
fluid:
  eos: pr
  components: [methane, carbon dioxide, hydrogen sulfide]
mixture:
  composition: {methane: 0.6, carbon dioxide: 0.1, hydrogen sulfide: 0.3}
  temperature: 180 K
  pressure: 26.9 bar
