package org.downcomer.report.flowsheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.Feed;
import org.downcomer.column.Flowsheet;
import org.downcomer.column.FlowsheetResult;
import org.downcomer.input.column.FlowsheetCase;
import org.jspecify.annotations.Nullable;

/**
 * One stream of a flowsheet: a fresh feed, a link, or what leaves of a product.
 *
 * @param source null for a fresh feed
 * @param target the unit that it enters; null if it leaves the flowsheet
 * @param feed its place among the target's feeds
 * @param share of its source
 */
record Pipe(
    String name, Feed.@Nullable Source source, @Nullable String target, int feed, double share) {
  /** Fresh feeds, then links, then products. */
  static List<Pipe> allOf(FlowsheetCase given) {
    Flowsheet flowsheet = given.flowsheet();
    List<Pipe> fresh = new ArrayList<>();
    List<Pipe> links = new ArrayList<>();
    List<Pipe> leaving = new ArrayList<>();
    for (String unit : flowsheet.units()) {
      List<String> names = given.feedNames(unit);
      for (int k = 0; k < names.size(); k++) {
        Feed feed = flowsheet.feeds(unit).get(k);
        (feed.source().isPresent() ? links : fresh)
            .add(new Pipe(names.get(k), feed.source().orElse(null), unit, k, feed.share()));
      }
      for (String product : flowsheet.products(unit)) {
        Feed.Source source = new Feed.Source(unit, product);
        if (flowsheet.leavingShare(unit, product) > 0) {
          leaving.add(
              new Pipe(source.toString(), source, null, -1, flowsheet.leavingShare(unit, product)));
        }
      }
    }
    fresh.addAll(links);
    fresh.addAll(leaving);
    return fresh;
  }

  /** Whether a result has got as far as this stream. */
  boolean isIn(FlowsheetResult result) {
    String unit = target != null ? target : Objects.requireNonNull(source).unit();
    return result.decanters().containsKey(unit)
        || (result.columns().containsKey(unit) && !result.products(unit).isEmpty());
  }

  /** As it enters its target. */
  ColumnResult.FeedState arriving(FlowsheetResult result) {
    return result.feeds(Objects.requireNonNull(target)).get(feed);
  }

  /** The whole of its source. */
  ColumnResult.Product product(FlowsheetResult result) {
    return result.product(Objects.requireNonNull(source).unit(), source.product());
  }
}
