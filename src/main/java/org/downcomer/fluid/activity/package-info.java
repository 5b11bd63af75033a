/**
 * Liquids described by an excess Gibbs energy and vapor pressures, for polar mixtures at moderate
 * pressure. Start at {@link org.downcomer.fluid.activity.ActivityModel}.
 */
package org.downcomer.fluid.activity;
