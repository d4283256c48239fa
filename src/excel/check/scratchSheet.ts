import type { ReportSheet, ReportValue } from "../../report/sheet";

export const LABELS = ["=1+1", "+North", "-North", "00123", "1-2", "TRUE", "'quoted", "#N/A", " padded ", "<b>x</b>"];
export const NUMBERS = [0.1, 1 / 3, 2 / 3, -1234567.89, 1e30, 2 ** 53, 0.00001];

/** Past the 10,000 cells to which Excel on the web is said to hold a function's arguments. */
export const LARGE_SIDE = 101;

export const FILL = "#DDEBF7";
export const NUMBER_FORMAT = "#,##0.00";

const ones = Array<ReportValue>(LARGE_SIDE).fill(1);

/**
 * Row 1 has labels and row 2 numbers. A4:B5 are costs with a blank, with supply in C4:C5 and demand in A6:B6.
 * Rows 8 to 11 are for the checks to write in, and a large table of ones starts in row 12.
 */
export const SCRATCH_SHEET: Omit<ReportSheet, "role"> = {
  name: "Transport Solver check",
  rows: [
    LABELS,
    NUMBERS,
    [],
    [null, 5, 1],
    [4, 2, 1],
    [1, 1],
    ...Array<ReportValue[]>(5).fill([]),
    ...Array<ReportValue[]>(LARGE_SIDE).fill(ones),
  ],
  styles: [
    { at: { row: 0, column: 0, rows: 1, columns: 1 }, style: { fill: FILL, border: "box" } },
    { at: { row: 0, column: 2, rows: 1, columns: 1 }, style: { fill: FILL, border: "box" } },
    { at: { row: 1, column: 0, rows: 1, columns: 2 }, style: { numberFormat: NUMBER_FORMAT } },
  ],
  columnWidths: [14, 14],
  freeze: { rows: 1, columns: 1 },
  chart: {
    title: "Check",
    xTitle: "x",
    yTitle: "y",
    x: { row: 3, column: 1, rows: 3, columns: 1 },
    y: { row: 3, column: 0, rows: 3, columns: 1 },
    place: { row: 2, column: 8, rows: 8, columns: 5 },
  },
};
