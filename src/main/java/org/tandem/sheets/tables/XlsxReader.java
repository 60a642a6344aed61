package org.tandem.sheets.tables;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads the sheets of a workbook. A formula counts as the result that was saved with it. */
final class XlsxReader {
    private static final Cell UNWORKED = new Cell("a formula that was never worked out", Cell.Type.BROKEN);

    private final String file;
    private final XlsxCells cells;
    private final Limits limits = new Limits();

    private XlsxReader(String file, XlsxCells cells) {
        this.file = file;
        this.cells = cells;
    }

    static List<Table> read(String file, byte[] bytes) {
        try {
            XlsxSurvey survey = XlsxSurvey.of(file, bytes);
            ReadingOptions options =
                    new ReadingOptions(/* withCellFormat= */ true, /* cellInErrorIfParseError= */ true);
            try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes), options)) {
                XlsxReader reader = new XlsxReader(file, new XlsxCells(workbook.isDate1904()));
                List<Table> tables = new ArrayList<>();
                for (Sheet sheet : workbook.getSheets().toList()) {
                    Optional<XlsxSurvey.Notes> notes = survey.take(sheet.getId());
                    if (notes.isPresent()) {
                        tables.add(reader.table(sheet, notes.get()));
                    }
                }
                return List.copyOf(tables);
            }
        } catch (UnreadableException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            // The libraries meet damage with whichever unchecked exception it happens to cause.
            throw new UnreadableException(
                    Spot.of(file), "The workbook is damaged or cut short. Open it and save it again as .xlsx.");
        }
    }

    private Table table(Sheet sheet, XlsxSurvey.Notes notes) throws IOException {
        String name = Table.nameOf(file, sheet.getName());
        List<Line> lines = new ArrayList<>();
        int hiddenRows = 0;
        try (Stream<Row> rows = sheet.openStream()) {
            int number = 0;
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
                Row row = each.next();
                // A row need not state its number.
                number = Math.max(number + 1, row.getRowNum());
                limits.countCells(row.getCellCount(), name);
                Line line = line(number, row, notes, name);
                Limits.add(line, lines, name);
                hiddenRows += row.isHidden() && !line.isBlank() ? 1 : 0;
            }
        }
        boolean hidden = sheet.getVisibility() != SheetVisibility.VISIBLE;
        return new Table(file, sheet.getName(), hidden, unmerged(lines, notes.merged(), name), hiddenRows);
    }

    private Line line(int number, Row row, XlsxSurvey.Notes notes, String name) {
        List<Cell> read = new ArrayList<>(row.getCellCount());
        for (org.dhatim.fastexcel.reader.Cell cell : row) {
            if (cell == null) {
                read.add(Cell.EMPTY);
            } else {
                limits.countCharacters(cell.getValue() instanceof String text ? text.length() : 0, name);
                read.add(notes.unworked().contains(cell.getAddress()) ? UNWORKED : cells.of(cell));
            }
        }
        return new Line(number, read);
    }

    /** A cell merged downwards holds for each of its rows. One merged sideways is a title, and stays where it is. */
    private List<Line> unmerged(List<Line> lines, List<CellRangeAddress> merged, String name) {
        NavigableMap<Integer, Line> byNumber = new TreeMap<>();
        lines.forEach(line -> byNumber.put(line.number(), line));
        for (CellRangeAddress range : merged) {
            Line top = byNumber.get(range.getFirstRow() + 1);
            Cell cell = top == null ? Cell.EMPTY : top.cell(range.getFirstColumn());
            if (!cell.isEmpty()) {
                NavigableMap<Integer, Line> below =
                        byNumber.subMap(range.getFirstRow() + 1, false, range.getLastRow() + 1, true);
                limits.countCells(below.size(), name);
                limits.countCharacters((long) below.size() * cell.text().length(), name);
                below.replaceAll((number, line) -> line.with(range.getFirstColumn(), cell));
            }
        }
        return List.copyOf(byNumber.values());
    }
}
