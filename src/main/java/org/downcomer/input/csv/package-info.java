/** Tables as spreadsheets save them. Start at {@code CsvTable}. */
@NullMarked
package org.downcomer.input.csv;

import org.jspecify.annotations.NullMarked;
