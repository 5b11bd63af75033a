package org.downcomer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.downcomer.cli.io.CaseStream;
import org.downcomer.cli.io.UsageException;
import org.downcomer.input.yaml.InvalidCaseException;
import org.downcomer.input.yaml.SourceText;
import org.jspecify.annotations.Nullable;

/** The program's entry. */
public final class Main {
  /** The exit status when output cannot be written or the program itself fails. */
  static final int BROKEN = 1;

  /** The exit status of a wrong command line or case. */
  static final int INVALID = 2;

  private Main() {}

  public static void main(String[] args) {
    System.exit(run(args, writerOn(FileDescriptor.out), writerOn(FileDescriptor.err)));
  }

  /** Unlike System.out, this tells of a full disk or a closed pipe. */
  private static Writer writerOn(FileDescriptor stream) {
    return new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8));
  }

  /** Runs a command line and gives its exit status. */
  public static int run(String[] args, Writer out, Writer errors) {
    PrintWriter err = new PrintWriter(errors);
    try {
      int status = dispatch(args, out, err);
      out.flush();
      return status;
    } catch (InvalidCaseException invalid) {
      err.print(invalid.withExcerpts());
      return INVALID;
    } catch (UsageException wrong) {
      return complain(err, String.valueOf(wrong.getMessage()), INVALID);
    } catch (IOException | UncheckedIOException failure) {
      String cause = String.valueOf(failure.getMessage());
      // A reader such as 'head' that has had enough is no news to the user.
      return cause.contains("Broken pipe")
          ? BROKEN
          : complain(err, "cannot write: " + cause, BROKEN);
    } catch (OutOfMemoryError full) {
      return complain(err, "out of memory; give Java more, as with -Xmx2g", BROKEN);
    } catch (RuntimeException defect) {
      return complain(err, describeDefect(defect), BROKEN);
    } finally {
      err.flush();
    }
  }

  private static int complain(PrintWriter err, String message, int status) {
    err.print("downcomer: " + SourceText.printable(message) + "\n");
    return status;
  }

  static String describeDefect(RuntimeException defect) {
    StackTraceElement[] trace = defect.getStackTrace();
    String place = trace.length == 0 ? "" : " in " + trace[0];
    return "internal error; please report it with this case: " + defect + place;
  }

  private static int dispatch(String[] args, Writer out, PrintWriter err) throws IOException {
    if (args.length > 0 && Commands.NAMES.contains(args[0])) {
      Command command = Commands.named(args[0]);
      Call call = plainCall(command.usage(), args, out, err);
      if (call != null) {
        return command.run(call);
      }
    }
    return FullParser.run(args, out, err);
  }

  /**
   * The call, if the line is made of correct options and operands alone. Loading picocli takes
   * longer than all the rest of an ordinary run, so it sees only the other lines.
   */
  static @Nullable Call plainCall(Command.Usage usage, String[] args, Writer out, PrintWriter err) {
    Map<String, String> values = new HashMap<>();
    List<String> operands = new ArrayList<>();
    int at = 1;
    while (at < args.length) {
      String word = args[at++];
      if (!word.startsWith("-") || word.equals(CaseStream.NAME)) {
        operands.add(word);
        continue;
      }
      Option option = usage.option(word);
      if (option == null || (!option.isFlag() && at == args.length)) {
        return null;
      }
      String value = option.isFlag() ? "" : args[at++];
      boolean allowed = option.choices().isEmpty() || option.choices().contains(value);
      if (!allowed || value.startsWith("-") || values.put(word, value) != null) {
        return null;
      }
    }
    boolean counted =
        operands.size() >= usage.fewestOperands() && operands.size() <= usage.mostOperands();
    return counted ? new Call(values, operands, out, err) : null;
  }
}
