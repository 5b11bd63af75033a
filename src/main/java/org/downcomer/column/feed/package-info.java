/**
 * Feeds flashed into what each stage receives. Both the solver and the final check start from
 * {@code FlashedFeed}.
 */
package org.downcomer.column.feed;
