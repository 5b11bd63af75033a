package org.downcomer.column.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.downcomer.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Adds the links to solved {@link ComponentBalances}. What enters by a link leaves its cascade by
 * other links, or else leaves the network. Those shares give the flow of every link, one component
 * at a time.
 */
final class Recycles {
  /** A stream that leaves a cascade, and the share of it that no link takes. */
  private record Exit(Stream stream, double share) {}

  private final StageNetwork network;
  private final double[][] stripping;
  private final List<Exit> exits = new ArrayList<>();

  /** The liquid flows that a unit flow of each link causes in the cascade that it enters. */
  private final double[][][] responses;

  /** By link q, the share of its flow that goes on through each link p. */
  private final double[][] passed;

  /** By link and component, the share of its flow that leaves the network before any link. */
  private final double[][] lost;

  private final double[][] flows;
  private final double[] pivots;

  Recycles(StageNetwork network, double[][] stripping) {
    this.network = network;
    this.stripping = stripping;
    int links = network.links.size();
    responses = new double[links][network.stages][];
    for (int p = 0; p < links; p++) {
      for (int j = first(p); j < end(p); j++) {
        responses[p][j] = new double[network.components];
      }
    }
    passed = Vectors.matrix(links, links);
    lost = Vectors.matrix(links, network.components);
    flows = Vectors.matrix(links, network.components);
    pivots = new double[links];
    for (Stream draw : network.draws) {
      addExit(draw);
    }
    for (HeavyDraw draw : network.heavyDraws) {
      addExit(Stream.heavyOf(draw.name, draw.stage));
    }
    for (int end : network.ends) {
      addExit(Stream.liquidOf(end - 1));
      if (!network.isTotalCondenser(network.firstOf(end - 1))) {
        addExit(Stream.vaporOf(network.firstOf(end - 1)));
      }
    }
  }

  private void addExit(Stream stream) {
    double share = 1;
    for (Link link : network.links) {
      Stream source = link.source();
      boolean same =
          source.stage() == stream.stage()
              && source.liquid() == stream.liquid()
              && source.draw() == stream.draw();
      share -= same ? link.share() : 0;
    }
    if (share > Link.WHOLE) {
      exits.add(new Exit(stream, share));
    }
  }

  private int first(int link) {
    return network.firstOf(network.links.get(link).target());
  }

  private int end(int link) {
    return network.endOf(network.links.get(link).target());
  }

  /**
   * Takes a state whose liquid flows are those of its feeds alone. A trapped component comes out
   * infinite.
   */
  void close(State state, ComponentBalances cascades, @Nullable Holdup holdup) {
    for (int p = 0; p < pivots.length; p++) {
      for (int j = first(p); j < end(p); j++) {
        Arrays.fill(responses[p][j], j == network.links.get(p).target() ? 1 : 0);
      }
      cascades.substitute(responses[p], first(p), end(p));
      findLosses(p, state, holdup);
    }
    for (int i = 0; i < network.components; i++) {
      for (int p = 0; p < pivots.length; p++) {
        Link link = network.links.get(p);
        int from = link.source().stage();
        double perLiquid = link.share() * perLiquid(link.source(), i, state);
        flows[p][i] = perLiquid * state.liquid[from][i];
        for (int q = 0; q < pivots.length; q++) {
          passed[q][p] = responses[q][from] == null ? 0 : perLiquid * responses[q][from][i];
        }
      }
      solve(i);
    }
    for (int p = 0; p < pivots.length; p++) {
      for (int j = first(p); j < end(p); j++) {
        for (int i = 0; i < network.components; i++) {
          state.liquid[j][i] += flows[p][i] * responses[p][j][i];
        }
      }
    }
  }

  private void findLosses(int p, State state, @Nullable Holdup holdup) {
    Arrays.fill(lost[p], 0);
    for (int e = 0; e < exits.size(); e++) {
      Exit exit = exits.get(e);
      double[] response = responses[p][exit.stream.stage()];
      for (int i = 0; response != null && i < response.length; i++) {
        lost[p][i] += exit.share * perLiquid(exit.stream, i, state) * response[i];
      }
    }
    for (int j = first(p); holdup != null && j < end(p); j++) {
      for (int i = 0; i < network.components; i++) {
        lost[p][i] +=
            (holdup.liquidShare[j] + holdup.vaporShare[j] * stripping[j][i]) * responses[p][j][i];
      }
    }
  }

  /** A component's flow in a stream over that in the liquid that goes on from its stage. */
  private double perLiquid(Stream stream, int i, State state) {
    HeavyDraw heavy = stream.isHeavy() ? network.heavyDrawAt(stream.stage()) : null;
    return heavy != null
        ? heavy.outflowFactor(state) * state.settled[heavy.index][i]
        : state.share(stream) * (stream.liquid() ? 1 : stripping[stream.stage()][i]);
  }

  /** Takes the links out one by one. A pivot is all that does not come straight back. */
  private void solve(int i) {
    int links = pivots.length;
    for (int k = 0; k < links; k++) {
      pivots[k] = lost[k][i];
      for (int p = k + 1; p < links; p++) {
        pivots[k] += passed[k][p];
      }
      for (int p = k + 1; p < links; p++) {
        flows[p][i] += flows[k][i] * passed[k][p] / pivots[k];
      }
      for (int q = k + 1; q < links; q++) {
        double through = passed[q][k] / pivots[k];
        lost[q][i] += through * lost[k][i];
        for (int p = k + 1; through != 0 && p < links; p++) {
          passed[q][p] += through * passed[k][p];
        }
      }
    }
    for (int k = links - 1; k >= 0; k--) {
      for (int q = k + 1; q < links; q++) {
        flows[k][i] += passed[q][k] * flows[q][i];
      }
      flows[k][i] /= pivots[k];
    }
  }
}
