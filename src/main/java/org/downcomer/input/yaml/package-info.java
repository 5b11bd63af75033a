/**
 * From the bytes of a file to a tree of text, with a line and column for everything. Start at
 * {@code YamlTree}.
 */
package org.downcomer.input.yaml;
