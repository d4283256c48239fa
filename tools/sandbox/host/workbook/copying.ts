import type { Area, Book } from "./book";
import { clearContents, filledRect, formulaAt, putEntries, resultRect, valueAt } from "./cells";
import { copyFormats } from "./formats";
import { heightOf, mapCells, overlaps, rectAt, widthOf } from "./rect";
import { rewrite } from "./references";
import type { Sheet } from "./state";
import type { Entry } from "./typing";

/** A formula as it reads when copied so many rows down and columns across. */
function copiedFormula(formula: string, down: number, across: number): string {
  return rewrite(formula, (reference) => {
    const range = { ...reference.range };
    for (const [end, by] of [
      ["top", down],
      ["bottom", down],
      ["left", across],
      ["right", across],
    ] as const) {
      const index = range[end];
      if (typeof index !== "number" || range[`$${end}`]) continue;
      if (index + by < 0) return null;
      range[end] = index + by;
    }
    return { ...reference, range };
  });
}

function entriesOf(sheet: Sheet): (row: number, column: number, down: number, across: number) => Entry {
  const spills = [...sheet.formulas.values()].filter(({ spill }) => spill).map(resultRect);
  return (row, column, down, across) => {
    const formula = formulaAt(sheet, row, column);
    if (formula) return { value: null, formula: copiedFormula(formula.text, down, across) };
    const isSpilled = spills.some((spill) => overlaps(spill, rectAt(row, column)));
    return { value: isSpilled ? null : valueAt(sheet, row, column) };
  };
}

/** Pastes at the corner of `to`. Text stays text, since nothing is typed again. */
export function paste(book: Book, from: Area, to: Area, what: string, skipBlanks: boolean): void {
  const [down, across] = [to.rect.top - from.rect.top, to.rect.left - from.rect.left];
  const target = { sheet: to.sheet, rect: rectAt(to.rect.top, to.rect.left, heightOf(from.rect), widthOf(from.rect)) };
  if (what === "All" || what === "Formats") copyFormats(book, from, target);
  if (what === "Formats") return;

  const filled = filledRect(from);
  const entryAt = entriesOf(from.sheet);
  const entries =
    filled &&
    mapCells(filled, (row, column): Entry =>
      what === "Values" ? { value: valueAt(from.sheet, row, column) } : entryAt(row, column, down, across),
    );
  if (!skipBlanks) clearContents(book, target);
  if (!filled || !entries) return;
  const rect = rectAt(filled.top + down, filled.left + across, heightOf(filled), widthOf(filled));
  putEntries(book, { sheet: to.sheet, rect }, (row, column) => {
    const entry = entries[row][column];
    return entry.value === null && !entry.formula ? undefined : entry;
  });
}

/** Sorts the rows of an area by one of its columns, counted from 0. */
export function sortRows(book: Book, { sheet, rect }: Area, by: number, descending: boolean): void {
  const rows = Array.from({ length: heightOf(rect) }, (_, index) => rect.top + index);
  const compare = (a: number, b: number): number => {
    const [first, second] = [a, b].map((row) => valueAt(sheet, row, rect.left + by));
    return typeof first === "number" && typeof second === "number"
      ? first - second
      : String(first).localeCompare(String(second));
  };
  rows.sort((a, b) => (descending ? compare(b, a) : compare(a, b)));
  const entryAt = entriesOf(sheet);
  const entries = mapCells(rect, (row, column) => entryAt(rows[row - rect.top], column, row - rows[row - rect.top], 0));
  putEntries(book, { sheet, rect }, (row, column) => entries[row][column]);
  book.announce({ type: "sorted", sheet, rect });
}
