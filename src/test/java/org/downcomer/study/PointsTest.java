package org.downcomer.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;

class PointsTest {
  private static double[] values(Points points, int position) {
    return LongStream.range(0, points.size()).mapToDouble(k -> points.get(k)[position]).toArray();
  }

  @Test
  void rangesHitBothEndsExactly() {
    assertThat(values(Points.linear(0.1, 0.7, 4), 0))
        .startsWith(0.1)
        .endsWith(0.7)
        .containsExactly(new double[] {0.1, 0.3, 0.5, 0.7}, within(1e-15));
    assertThat(values(Points.logarithmic(1000, 1, 4), 0))
        .containsExactly(new double[] {1000, 100, 10, 1}, within(1e-12));
    assertThat(values(Points.linear(3, 9, 1), 0)).containsExactly(3);
  }

  @Test
  void theLastFactorOfAGridChangesFastest() {
    Points pairs = Points.list(List.of(new double[] {10, 5}, new double[] {20, 9}));
    Points grid = pairs.times(Points.of(1, 2, 3));
    assertThat(values(grid, 0)).containsExactly(10, 10, 10, 20, 20, 20);
    assertThat(values(grid, 1)).containsExactly(5, 5, 5, 9, 9, 9);
    assertThat(values(grid, 2)).containsExactly(1, 2, 3, 1, 2, 3);
  }

  @Test
  void refusesNoPointsAndTooMany() {
    Points million = Points.indices(1_000_000);
    assertThat(million.times(million).get(Points.MAX_SIZE - 1)).containsExactly(999_999, 999_999);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> million.times(million).times(million.times(million)));
    assertThatIllegalArgumentException().isThrownBy(Points::of);
    assertThatIllegalArgumentException().isThrownBy(() -> Points.logarithmic(0, 1, 5));
    assertThatIllegalArgumentException().isThrownBy(() -> million.get(1_000_000));
  }

  @Test
  void samplesFollowTheirDistributionsIndependently() {
    Points samples =
        Points.random(
            10_000,
            7,
            Distribution.uniform(2, 4),
            Distribution.normal(10, 3),
            Distribution.logUniform(1, 100),
            Distribution.whole(3, 5));
    double[] even = values(samples, 0);
    assertThat(StatUtils.mean(even)).isCloseTo(3, within(0.02));
    assertThat(StatUtils.variance(even)).isCloseTo(1.0 / 3, within(0.01));
    assertThat(StatUtils.mean(values(samples, 1))).isCloseTo(10, within(0.1));
    assertThat(StatUtils.variance(values(samples, 1))).isCloseTo(9, within(0.4));
    assertThat(StatUtils.geometricMean(values(samples, 2))).isCloseTo(10, within(0.4));
    assertThat(values(samples, 3)).containsOnly(3, 4, 5);
    assertThat(StatUtils.mean(values(samples, 3))).isCloseTo(4, within(0.03));
    assertThat(new PearsonsCorrelation().correlation(even, values(samples, 1)))
        .isCloseTo(0, within(0.03));
  }

  @Test
  void aSampleDependsOnItsSeedAndIndexAlone() {
    Distribution even = Distribution.uniform(0, 1);
    double[] sample = Points.random(10, 1, even).get(4);
    assertThat(Points.random(1000, 1, even).get(4)).isEqualTo(sample);
    assertThat(Points.random(10, 2, even).get(4)).isNotEqualTo(sample);
    assertThat(Points.random(10, 2, even).get(3)).isNotEqualTo(sample);
  }
}
