package org.downcomer.column.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.Feed;
import org.downcomer.column.Flowsheet;
import org.downcomer.column.FlowsheetResult;
import org.downcomer.column.Spec;

/** What an engineer should know of a converged flowsheet before trusting it. */
public final class FlowsheetWarnings {
  /** A link that carries this many times the fresh feed is endless. */
  private static final double MOST_FLOW = 100;

  /**
   * A component has gathered if this many times its feed makes up so much of a link, and the fresh
   * feeds hold less than that share of the link's fraction.
   */
  private static final double GATHERED = 50;

  private static final double NOTICEABLE = 0.1;

  private FlowsheetWarnings() {}

  public static List<String> of(FlowsheetResult result) {
    List<String> warnings = new ArrayList<>();
    result
        .columns()
        .forEach(
            (name, column) -> {
              column
                  .warnings()
                  .forEach(
                      warning -> warnings.add(name + ": " + warning.replace(Ambiguity.SEARCH, "")));
              for (Spec spec : result.flowsheet().column(name).specs()) {
                if (spec.kind() == Spec.Kind.SHARED_DUTY) {
                  double hot = result.column(spec.heatSource()).stage(1).temperature();
                  double cold = column.stage(column.stages().size()).temperature();
                  if (hot <= cold) {
                    warnings.add(
                        String.format(
                            Locale.ROOT,
                            "%s: the heat would flow uphill, since the condenser of %s is %.1f K colder than this reboiler; raise that column's pressure, or lower this one's",
                            name,
                            spec.heatSource(),
                            cold - hot));
                  }
                }
              }
            });
    warnings.addAll(ofLinks(result));
    addComponentWarnings(result, warnings);
    return List.copyOf(warnings);
  }

  /** Of flows that are endless or all but none. */
  public static List<String> ofFlows(FlowsheetResult result) {
    List<String> warnings = ofLinks(result);
    result.columns().values().forEach(column -> warnings.addAll(Plausibility.ofFlows(column)));
    return warnings;
  }

  /** Of an impurity that has gathered in a loop. The main component of a feed is meant to. */
  private static void addComponentWarnings(FlowsheetResult result, List<String> warnings) {
    Flowsheet flowsheet = result.flowsheet();
    for (int i = 0; i < flowsheet.fluid().size(); i++) {
      double fed = 0;
      double fresh = 0;
      double gathered = 0;
      double round = 0;
      boolean meant = false;
      String where = "";
      for (String unit : flowsheet.units()) {
        for (int k = 0; k < flowsheet.feeds(unit).size(); k++) {
          ColumnResult.FeedState feed = result.feeds(unit).get(k);
          Optional<Feed.Source> source = flowsheet.feeds(unit).get(k).source();
          double fraction = feed.composition().get(i);
          fed += source.isEmpty() ? feed.flow() * fraction : 0;
          fresh += source.isEmpty() ? feed.flow() : 0;
          meant |= source.isEmpty() && fraction > 0.5;
          if (source.isPresent() && fraction > NOTICEABLE && feed.flow() * fraction > round) {
            round = feed.flow() * fraction;
            gathered = fraction;
            where =
                String.format(
                    Locale.ROOT,
                    "%s: %s has no good way out, and has gathered to %.0f%% of the feed from %s",
                    unit,
                    flowsheet.fluid().components().get(i),
                    100 * fraction,
                    source.get());
          }
        }
      }
      if (!meant && round > GATHERED * fed && NOTICEABLE * gathered > fed / fresh) {
        warnings.add(where + "; purge that stream with a 'share' below 1");
      }
    }
  }

  private static List<String> ofLinks(FlowsheetResult result) {
    Flowsheet flowsheet = result.flowsheet();
    double fresh = 0;
    double most = 0;
    String where = "";
    for (String unit : flowsheet.units()) {
      for (int k = 0; k < flowsheet.feeds(unit).size(); k++) {
        double flow = result.feeds(unit).get(k).flow();
        if (flowsheet.feeds(unit).get(k).source().isEmpty()) {
          fresh += flow;
        } else if (flow > most) {
          most = flow;
          where = unit + ": the feed from " + flowsheet.feeds(unit).get(k).source().orElseThrow();
        }
      }
    }
    List<String> warnings = new ArrayList<>();
    if (most > MOST_FLOW * fresh) {
      warnings.add(
          where
              + " is over "
              + (long) MOST_FLOW
              + " times the fresh feed, so something gathers in this loop; give it a way out, or relax a spec");
    }
    return warnings;
  }
}
