/**
 * Commands that read a case, call the library and write the result. Start at {@code Main}, then
 * {@code CaseCommand}.
 */
package org.downcomer.cli;
