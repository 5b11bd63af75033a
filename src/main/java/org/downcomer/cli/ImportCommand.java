package org.downcomer.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.downcomer.cli.io.Output;
import org.downcomer.input.chemsep.Translation;
import org.downcomer.input.column.RunCase;
import org.downcomer.input.file.CaseFile;
import org.downcomer.input.file.CaseReader;
import org.downcomer.input.yaml.InvalidCaseException;
import org.downcomer.input.yaml.SourceText;

/** Writes ChemSep's columns as cases. */
final class ImportCommand implements Command {
  private static final Option OUTPUT =
      Option.value(
          "--output",
          "FILE",
          "Write the case to this file, not to standard output. Several get numbers, as in case-1.yaml.");

  @Override
  public Usage usage() {
    return new Usage(
        "Turn a ChemSep file, or those in a DWSIM or COCO flowsheet, into cases.",
        "FILE",
        List.of(OUTPUT),
        List.of(
            "import column.sep --output column.yaml", "import plant.dwxmz --output plant.yaml"));
  }

  @Override
  public int run(Call call) throws IOException {
    List<SourceText> columns = CaseFile.sources(call.operands().get(0));
    int status = 0;
    boolean printed = false;
    for (int k = 0; k < columns.size(); k++) {
      String text;
      try {
        text = checked(columns.get(k), call);
      } catch (InvalidCaseException refused) {
        call.err().print(refused.withExcerpts());
        status = Main.INVALID;
        continue;
      }
      String number = columns.size() > 1 ? "-" + (k + 1) : "";
      Optional<String> file =
          call.value(OUTPUT).map(name -> name.replaceFirst("(\\.\\w+)?$", number + "$1"));
      try (Output output = file.isPresent() ? call.create(file.get()) : call.output()) {
        output.write((printed && file.isEmpty() ? "---\n" : "") + text);
        output.commit();
        printed = true;
      }
      file.filter(name -> columns.size() > 1)
          .ifPresent(name -> call.err().print(SourceText.printable("Wrote " + name) + "\n"));
    }
    return status;
  }

  /** The case's text, once it reads as a column. */
  private static String checked(SourceText column, Call call) {
    if (!Translation.suits(column)) {
      throw new InvalidCaseException(
          column.name(),
          "this is not a ChemSep file; 'import' takes .sep, .dwxmz, .dwxml and .fsd");
    }
    CaseReader in = new CaseReader(CaseFile.of(column));
    RunCase.read(in);
    call.warn(column.name(), in.warnings());
    return in.file().source().text();
  }
}
