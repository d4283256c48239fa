import type { ReportValue } from "../../report/sheet";
import { rangeOn } from "../ranges";
import type { RawValue } from "../read/tiles";
import { cellPrint } from "./cellPrints";
import { asTyped } from "./valueSteps";

// A1 tells whether a sheet can be trusted: it holds the title only while the sheet is whole and current.

export const UNFINISHED = "NOT FINISHED: this sheet is not a result. Run it again from the pane.";
export const OUT_OF_DATE = "OUT OF DATE: ";

const WARNING_COLOR = "#C00000";

function titleCell(sheet: Excel.Worksheet): Excel.Range {
  return rangeOn(sheet, { row: 0, column: 0, rows: 1, columns: 1 });
}

export function setTitle(sheet: Excel.Worksheet, title: ReportValue | undefined): void {
  titleCell(sheet).values = [[asTyped(title)]];
}

export function setWarning(sheet: Excel.Worksheet, warning: string): void {
  setTitle(sheet, warning);
  titleCell(sheet).format.font.color = WARNING_COLOR;
}

export function loadTitle(sheet: Excel.Worksheet): () => RawValue {
  const cell = titleCell(sheet).load("values");
  return () => cell.values[0][0] as RawValue;
}

export function titlePrint(title: RawValue): number {
  return cellPrint(String(title).replace(OUT_OF_DATE, ""), 0, 0);
}

export function isWarning(title: RawValue): boolean {
  return title === UNFINISHED || String(title).startsWith(OUT_OF_DATE);
}
