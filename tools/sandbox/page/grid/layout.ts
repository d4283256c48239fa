import { type Axis, bounding, rectAt, WHOLE_SHEET } from "../../host/workbook/rect";
import { usedRect } from "../../host/workbook/cells";
import type { Sheet } from "../../host/workbook/state";
import { toRange } from "./geometry";

export const PIXELS_PER_POINT = 4 / 3;

const SPARE = { rows: 200, columns: 26 };

/** For each row or column that is not ordinary: its size, and whether it is hidden. */
function linesOf(sheet: Sheet, axis: Axis): Record<number, object> {
  const hidden = new Set([...sheet.hidden[axis], ...((axis === "rows" && sheet.filter?.hiddenRows) || [])]);
  const entries = [...new Set([...hidden, ...sheet.sizes[axis].keys()])].map((index) => {
    const points = sheet.sizes[axis].get(index);
    const size =
      points === undefined
        ? {}
        : axis === "rows"
          ? { h: points * PIXELS_PER_POINT, ia: 0 }
          : { w: points * PIXELS_PER_POINT };
    return [index, { hd: Number(hidden.has(index)), ...size }];
  });
  return Object.fromEntries(entries);
}

/** All of a sheet that is not in its cells, as the parameters of the Univer mutations that set it. */
export function layoutOf(sheet: Sheet): Record<string, object> {
  const used = sheet.charts
    .map(({ place }) => place)
    .reduce(bounding, usedRect({ sheet, rect: WHOLE_SHEET }, false) ?? rectAt(0, 0));
  const { rows, columns } = sheet.freeze;
  return {
    "set-worksheet-name": { name: sheet.name },
    "set-worksheet-hidden": { hidden: Number(sheet.visibility !== "Visible") },
    "set-worksheet-row-count": { rowCount: Math.min(used.bottom + SPARE.rows, WHOLE_SHEET.bottom) + 1 },
    "set-worksheet-column-count": { columnCount: Math.min(used.right + SPARE.columns, WHOLE_SHEET.right) + 1 },
    "set-col-data": { columnData: linesOf(sheet, "columns") },
    "set-row-data": { rowData: linesOf(sheet, "rows") },
    "set-frozen": { xSplit: columns, ySplit: rows, startColumn: columns || -1, startRow: rows || -1 },
    "add-worksheet-merge": { ranges: sheet.merged.map(toRange) },
    "toggle-gridlines": { showGridlines: Number(sheet.showGridlines) },
    "set-tab-color": { color: sheet.tabColor },
  };
}
