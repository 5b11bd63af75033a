/**
 * Translates ChemSep's files into cases, and takes them out of DWSIM's and COCO's flowsheets. Start
 * at {@code Translation}.
 */
@NullMarked
package org.downcomer.input.chemsep;

import org.jspecify.annotations.NullMarked;
