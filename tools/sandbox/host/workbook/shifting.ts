import type { ReferenceA1 } from "@borgar/fx";
import type { Book } from "./book";
import { eraseResult } from "./cells";
import { band, rectAt, rectOf, type Shift, shifted, spanOf } from "./rect";
import { rewriteAll } from "./references";
import { cellKey, type Sheet } from "./state";

function shiftList<T>(list: T[], { at, count }: Shift): T[] {
  if (list.length <= at) return list;
  return list.slice(0, at).concat(new Array<T>(Math.max(count, 0)), list.slice(at - Math.min(count, 0)));
}

function shiftIndex(index: number, shift: Shift): number[] {
  const moved = shifted(band(shift.axis, index), shift);
  return moved ? [spanOf(moved, shift.axis)[0]] : [];
}

const shiftSet = (indexes: Set<number>, shift: Shift): Set<number> =>
  new Set([...indexes].flatMap((index) => shiftIndex(index, shift)));

function shiftReference(reference: ReferenceA1, shift: Shift): ReferenceA1 | null {
  const { range } = reference;
  const rect = shifted(rectOf(range), shift);
  if (!rect) return null;
  const rows = range.top === null ? {} : { top: rect.top, bottom: rect.bottom };
  const columns = range.left === null ? {} : { left: rect.left, right: rect.right };
  return { ...reference, range: { ...range, ...rows, ...columns } };
}

function shiftCells(sheet: Sheet, shift: Shift): void {
  const formulas = [...sheet.formulas.values()];
  for (const formula of formulas.filter(({ spill }) => spill)) {
    eraseResult(sheet, formula);
    Object.assign(formula, { spill: undefined, stale: true });
  }
  sheet.values =
    shift.axis === "rows" ? shiftList(sheet.values, shift) : sheet.values.map((row) => row && shiftList(row, shift));
  sheet.formulas.clear();
  for (const formula of formulas) {
    const cell = shifted(rectAt(formula.row, formula.column), shift);
    if (cell)
      sheet.formulas.set(cellKey(cell.top, cell.left), Object.assign(formula, { row: cell.top, column: cell.left }));
  }
}

/** Inserts or deletes whole rows or columns. Everything that points at the cells follows them. */
export function shiftSheet(book: Book, sheet: Sheet, shift: Shift): void {
  const { axis } = shift;
  const follow = <T extends Pick<Sheet["tables"][0], "rect">>(items: T[]): T[] =>
    items.flatMap((item) => {
      const rect = shifted(item.rect, shift);
      return rect ? [Object.assign(item, { rect })] : [];
    });

  shiftCells(sheet, shift);
  sheet.formats = follow(sheet.formats);
  sheet.tables = follow(sheet.tables);
  sheet.merged = sheet.merged.flatMap((rect) => shifted(rect, shift) ?? []);
  sheet.filter &&= follow([sheet.filter])[0] ?? null;
  if (sheet.filter && axis === "rows") sheet.filter.hiddenRows = shiftSet(sheet.filter.hiddenRows, shift);
  sheet.hidden[axis] = shiftSet(sheet.hidden[axis], shift);
  sheet.sizes[axis] = new Map(
    [...sheet.sizes[axis]].flatMap(([index, size]) => shiftIndex(index, shift).map((moved) => [moved, size] as const)),
  );
  for (const chart of sheet.charts) chart.place = shifted(chart.place, shift) ?? chart.place;
  rewriteAll(book, sheet, (reference) => shiftReference(reference, shift));
  book.announce({ type: "shifted", sheet, shift });
}
