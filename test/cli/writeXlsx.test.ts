import { strFromU8, unzipSync } from "fflate";
import { openWorkbook } from "../../src/cli/files/openWorkbook";
import { writeXlsx } from "../../src/cli/files/writeXlsx";

test("text stays text in a written workbook", async () => {
  const labels = [
    "=1+1",
    "+North",
    "00123",
    "1-2",
    "TRUE",
    "<b>x</b>",
    " a & b ",
    "_x0041_",
    "__proto__",
    "constructor",
  ];
  const bytes = await writeXlsx([{ name: "Shipping", rows: [labels, [1.5]], styles: [], columnWidths: [] }]);
  const [sheet] = openWorkbook(bytes, "a.xlsx").contents.sheets;
  expect(sheet.values[0]).toEqual(labels);
  expect(sheet.values[1][0]).toBe(1.5);
  expect(sheet.formulas.flat().filter(Boolean)).toEqual([]);
});

test("a written workbook keeps formats, widths and frozen panes", async () => {
  const at = { row: 1, column: 0, rows: 1, columns: 2 };
  const style = { numberFormat: '#,##0.00 "€"', bold: true, fill: "#DDF0E0", border: "box" as const };
  const bytes = await writeXlsx([
    { name: "A", rows: [["x"], [2]], styles: [{ at, style }], columnWidths: [23], freeze: { rows: 1, columns: 0 } },
  ]);
  const [block] = await openWorkbook(bytes, "a.xlsx").read([{ sheet: "A", ...at }]);
  expect(block.numberFormat).toBe(style.numberFormat);
  const parts = unzipSync(bytes);
  expect(strFromU8(parts["xl/worksheets/sheet1.xml"])).toMatch(/ySplit="1".*width="23"/s);
  expect(strFromU8(parts["xl/styles.xml"])).toMatch(/<b\/>.*DDF0E0.*<left style="medium"/s);
});
