/**
 * What a command reads from and writes to: files that appear whole, standard input, and the
 * terminal. Start at {@code Output}.
 */
@NullMarked
package org.downcomer.cli.io;

import org.jspecify.annotations.NullMarked;
