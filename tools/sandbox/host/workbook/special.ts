import { notImitated } from "../errors";
import type { Area } from "./book";
import { filledRect, formulaAt, usedRect, valueAt } from "./cells";
import { bounding, encloses, intersection, type Rect, rectAt, sizeOf, WHOLE_SHEET } from "./rect";
import { isError, type Sheet, type Value } from "./state";

const kindOf = (value: Value): string =>
  isError(value) ? "Errors" : typeof value === "number" ? "Numbers" : typeof value === "string" ? "Text" : "Logical";

/** Runs of matching cells in each row, joined to an equal run in the row above. */
function rectsWhere(rect: Rect, matches: (row: number, column: number) => boolean): Rect[] {
  const rects: Rect[] = [];
  const latestByLeft = new Map<number, Rect>();
  for (let row = rect.top; row <= rect.bottom; row++) {
    for (let left = rect.left; left <= rect.right; left++) {
      if (!matches(row, left)) continue;
      let right = left;
      while (right < rect.right && matches(row, right + 1)) right++;
      const above = latestByLeft.get(left);
      if (above?.bottom === row - 1 && above.right === right) above.bottom = row;
      else latestByLeft.set(left, rects[rects.push({ top: row, left, bottom: row, right }) - 1]);
      left = right;
    }
  }
  return rects;
}

/** As with Go To Special, a single cell stands for the whole sheet. `valueType` joins kinds, as in "ErrorsText". */
export function specialCells({ sheet, rect }: Area, cellType: string, valueType: string): Rect[] {
  const isWanted = (value: Value): boolean =>
    value !== null && (valueType === "All" || valueType.includes(kindOf(value)));
  const tests: Partial<Record<string, (row: number, column: number) => boolean>> = {
    Formulas: (row, column) => formulaAt(sheet, row, column) !== undefined && isWanted(valueAt(sheet, row, column)),
    Constants: (row, column) => !formulaAt(sheet, row, column) && isWanted(valueAt(sheet, row, column)),
    Blanks: (row, column) => valueAt(sheet, row, column) === null,
    Visible: (row, column) =>
      !sheet.hidden.rows.has(row) && !sheet.filter?.hiddenRows.has(row) && !sheet.hidden.columns.has(column),
  };
  const test = tests[cellType] ?? notImitated(`special cells of type ${cellType}`);
  if (cellType === "Formulas" && sheet.formulas.size === 0) return [];
  const searched = intersection(sizeOf(rect) === 1 ? WHOLE_SHEET : rect, usedRect({ sheet, rect: WHOLE_SHEET }, false));
  return searched ? rectsWhere(searched, test) : [];
}

/** The block of cells that blank rows and columns fence in. */
export function surroundingRegion(sheet: Sheet, start: Rect): Rect {
  let region = start;
  for (;;) {
    const { top, left, bottom, right } = region;
    const [rows, columns] = [bottom - top + 3, right - left + 3];
    const fence = [
      rectAt(top - 1, left - 1, 1, columns),
      rectAt(bottom + 1, left - 1, 1, columns),
      rectAt(top - 1, left - 1, rows, 1),
      rectAt(top - 1, right + 1, rows, 1),
    ];
    const grown = fence.flatMap((rect) => filledRect({ sheet, rect }) ?? []).reduce(bounding, region);
    if (encloses(region, grown)) return region;
    region = grown;
  }
}
