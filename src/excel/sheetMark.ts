import type { SheetRole } from "../report/sheet";
import { askEach } from "./roundTrip";
import type { SheetIdentity } from "./sheets";

const KEY = "TransportSolver";

/** Kept in a custom property of each result sheet, so that it follows a rename and goes with a deletion. */
export interface SheetMark {
  owner: string;
  role: SheetRole;
  /** The sheet's id. A copy carries the mark but has another id, and is the user's. Null until the id is known. */
  id: string | null;
  /** Of an owner's sheets of one role, the one with the highest edition is current. */
  edition: number;
  /** The fingerprint of the inputs that it was made from. */
  inputs?: string;
  /** Left to the user: never written again. */
  released?: true;
  /** Fingerprints of what we wrote, in A1 and in all the other cells, and how far that reached. */
  title: number;
  body: number;
  rows: number;
  columns: number;
}

function parseMark(text: string): SheetMark | null {
  try {
    const mark = JSON.parse(text) as Partial<SheetMark> | null;
    return typeof mark?.owner === "string" && typeof mark.role === "string" ? (mark as SheetMark) : null;
  } catch {
    return null;
  }
}

export function loadMark(sheet: Excel.Worksheet): () => SheetMark | null {
  const property = sheet.customProperties.getItemOrNullObject(KEY).load("value");
  return () => (property.isNullObject ? null : parseMark(property.value));
}

export function readMarks(sheets: SheetIdentity[], signal?: AbortSignal): Promise<(SheetMark | null)[]> {
  return askEach(sheets, ({ id }, workbook) => loadMark(workbook.worksheets.getItem(id)), signal);
}

export function setMark(sheet: Excel.Worksheet, mark: SheetMark): void {
  sheet.customProperties.add(KEY, JSON.stringify(mark));
}
