/** A case file and one reading of it, shared by all commands. Start at {@code CaseReader}. */
package org.downcomer.input.file;
