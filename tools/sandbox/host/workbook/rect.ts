import { MAX_COLS, MAX_ROWS, type RangeA1, toCol } from "@borgar/fx";

/** Counted from 0, both ends included. The host shares no address code with the add-in that it checks. */
export interface Rect {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export const WHOLE_SHEET: Rect = { top: 0, left: 0, bottom: MAX_ROWS, right: MAX_COLS };

export const rectAt = (top: number, left: number, rows = 1, columns = 1): Rect => ({
  top,
  left,
  bottom: top + rows - 1,
  right: left + columns - 1,
});
export const heightOf = (rect: Rect): number => rect.bottom - rect.top + 1;
export const widthOf = (rect: Rect): number => rect.right - rect.left + 1;
export const sizeOf = (rect: Rect): number => heightOf(rect) * widthOf(rect);
export const isWholeColumns = (rect: Rect): boolean => heightOf(rect) > MAX_ROWS;
export const isWholeRows = (rect: Rect): boolean => widthOf(rect) > MAX_COLS;

export const overlaps = (a: Rect, b: Rect): boolean =>
  a.top <= b.bottom && b.top <= a.bottom && a.left <= b.right && b.left <= a.right;

export const encloses = (outer: Rect, inner: Rect): boolean =>
  outer.top <= inner.top && outer.left <= inner.left && outer.bottom >= inner.bottom && outer.right >= inner.right;

type Choose = (a: number, b: number) => number;

const combine = (a: Rect, b: Rect, start: Choose, end: Choose): Rect => ({
  top: start(a.top, b.top),
  left: start(a.left, b.left),
  bottom: end(a.bottom, b.bottom),
  right: end(a.right, b.right),
});

export const intersection = (a: Rect, b: Rect | null): Rect | null =>
  b && overlaps(a, b) ? combine(a, b, Math.max, Math.min) : null;

export const bounding = (a: Rect | null | undefined, b: Rect): Rect => (a ? combine(a, b, Math.min, Math.max) : b);

/** One item for each cell, row by row. */
export function mapCells<T>(rect: Rect, item: (row: number, column: number) => T): T[][] {
  const rows: T[][] = [];
  for (let row = rect.top; row <= rect.bottom; row++) {
    const items: T[] = [];
    for (let column = rect.left; column <= rect.right; column++) items.push(item(row, column));
    rows.push(items);
  }
  return rows;
}

export const rectOf = (range: RangeA1): Rect => ({
  top: range.top ?? 0,
  left: range.left ?? 0,
  bottom: range.bottom ?? MAX_ROWS,
  right: range.right ?? MAX_COLS,
});

export function formatRect(rect: Rect, dollar: "" | "$" = ""): string {
  const [top, bottom] = [rect.top, rect.bottom].map((row) => dollar + (row + 1));
  const [left, right] = [rect.left, rect.right].map((column) => dollar + toCol(column));
  if (isWholeRows(rect)) return `${top}:${bottom}`;
  if (isWholeColumns(rect)) return `${left}:${right}`;
  return sizeOf(rect) === 1 ? left + top : `${left}${top}:${right}${bottom}`;
}

export type Axis = "rows" | "columns";

/** Whole rows or columns inserted before `at` (count > 0) or deleted from `at` on (count < 0). */
export interface Shift {
  axis: Axis;
  at: number;
  count: number;
}

const ENDS = { rows: ["top", "bottom"], columns: ["left", "right"] } as const;

export const spanOf = (rect: Rect, axis: Axis): [number, number] => [rect[ENDS[axis][0]], rect[ENDS[axis][1]]];

/** Whole rows or columns, from `first` to `last`. */
export const band = (axis: Axis, first: number, last = first): Rect => ({
  ...WHOLE_SHEET,
  [ENDS[axis][0]]: first,
  [ENDS[axis][1]]: last,
});

/** Where a rectangle is afterwards; null if all of it was deleted. */
export function shifted(rect: Rect, { axis, at, count }: Shift): Rect | null {
  if (axis === "rows" ? isWholeColumns(rect) : isWholeRows(rect)) return rect;
  const [first, last] = spanOf(rect, axis);
  const newFirst = first < at ? first : Math.max(at, first + count);
  const newLast = Math.min(last < at ? last : Math.max(at - 1, last + count), spanOf(WHOLE_SHEET, axis)[1]);
  return newLast < newFirst ? null : { ...rect, [ENDS[axis][0]]: newFirst, [ENDS[axis][1]]: newLast };
}
