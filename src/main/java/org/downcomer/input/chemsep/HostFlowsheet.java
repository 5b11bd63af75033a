package org.downcomer.input.chemsep;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.downcomer.input.yaml.InvalidCaseException;
import org.downcomer.input.yaml.SourceText;

/**
 * Takes the ChemSep columns out of a flowsheet of DWSIM or COCO. It writes no file, and reads no
 * XML entity.
 */
public final class HostFlowsheet {
  /** The most that a flowsheet may be, and may unpack to. */
  private static final int MOST_MEGABYTES = 64;

  private static final int MOST_COLUMNS = 100;
  private static final int MOST_ENTRIES = 10_000;

  /** Before the length and the text in DWSIM's saved data. */
  private static final String MARK = "CSUO";

  private final String file;
  private final List<SourceText> columns = new ArrayList<>();
  private int room = MOST_MEGABYTES << 20;

  private HostFlowsheet(String file) {
    this.file = file;
  }

  public static boolean suits(String file) {
    return file.toLowerCase(Locale.ROOT).matches("(?s).*\\.(dwxmz|dwxml|fsd)");
  }

  /**
   * Each is named for the file and its number there.
   *
   * @throws InvalidCaseException if the file cannot be read, or has none
   */
  public static List<SourceText> columns(String file) {
    HostFlowsheet host = new HostFlowsheet(file);
    if (!new File(file).isFile() || new File(file).length() > host.room) {
      throw new InvalidCaseException(
          file,
          new File(file).isFile()
              ? "the file is larger than the limit of " + MOST_MEGABYTES + " MB"
              : "there is no such file");
    }
    try {
      if (file.toLowerCase(Locale.ROOT).endsWith(".dwxml")) {
        try (InputStream in = new FileInputStream(file)) {
          host.search(in);
        }
      } else {
        host.unpack();
      }
    } catch (IOException | XMLStreamException | IllegalArgumentException damaged) {
      throw new InvalidCaseException(
          file,
          "this is no sound flowsheet ("
              + damaged.getMessage()
              + "); save it again, without a password");
    }
    if (host.columns.isEmpty()) {
      throw new InvalidCaseException(
          file,
          "this flowsheet holds no ChemSep column; its host's own columns cannot be imported");
    }
    return List.copyOf(host.columns);
  }

  /** A zip is read from its end, so COCO's header does no harm. */
  private void unpack() throws IOException, XMLStreamException {
    try (ZipFile zip = new ZipFile(file, StandardCharsets.ISO_8859_1)) {
      for (ZipEntry entry :
          zip.stream()
              .limit(MOST_ENTRIES)
              .filter(each -> each.getName().toLowerCase(Locale.ROOT).endsWith(".xml"))
              .toList()) {
        try (InputStream in = zip.getInputStream(entry)) {
          search(in);
        }
      }
    }
  }

  private void search(InputStream in) throws IOException, XMLStreamException {
    byte[] bytes = in.readNBytes(room + 1);
    room -= bytes.length;
    if (room < 0) {
      throw new InvalidCaseException(
          file, "the file unpacks to more than the limit of " + MOST_MEGABYTES + " MB");
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Hosts write logs with control characters, and text that is not in the encoding that they
    // name.
    XMLStreamReader xml =
        factory.createXMLStreamReader(
            new StringReader(
                SourceText.decode(file, bytes)
                    .text()
                    .replaceAll("[\\x00-\\x08\\x0B-\\x1F]|&#x(1?[0-8BCEFbcef]|1[9ADad]);", " ")));
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.DTD) {
        throw new InvalidCaseException(
            file, "a flowsheet has no document type, and one is never loaded; save the file again");
      }
      if (event == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals("PersistedData")) {
        addSaved(xml.getElementText());
      } else if (event == XMLStreamConstants.START_ELEMENT
          && xml.getLocalName().equals("value")
          && "sepFile".equals(xml.getAttributeValue(null, "name"))) {
        add(xml.getElementText().getBytes(StandardCharsets.UTF_8));
      }
    }
  }

  /** Other units save their data under the same name. */
  private void addSaved(String base64) {
    byte[] data = Base64.getMimeDecoder().decode(base64);
    int start =
        new String(data, StandardCharsets.ISO_8859_1).indexOf(MARK) + MARK.length() + Integer.BYTES;
    if (start < MARK.length() + Integer.BYTES || start > data.length) {
      return;
    }
    int length = ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN).getInt(start - Integer.BYTES);
    add(
        Arrays.copyOfRange(
            data, start, start + Math.max(0, Math.min(length, data.length - start))));
  }

  private void add(byte[] text) {
    if (columns.size() == MOST_COLUMNS) {
      throw new InvalidCaseException(
          file, "this flowsheet has more than the limit of " + MOST_COLUMNS + " columns");
    }
    columns.add(SourceText.decode(file + " (column " + (columns.size() + 1) + ")", text));
  }
}
