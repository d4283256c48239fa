import type { IRange } from "@univerjs/presets";
import type { FWorksheet } from "@univerjs/preset-sheets-core";
import type { Rect } from "../../host/workbook/rect";

/** In the window's pixels. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export const toRange = ({ top, left, bottom, right }: Rect): IRange => ({
  startRow: top,
  startColumn: left,
  endRow: bottom,
  endColumn: right,
});

export const toRect = ({ startRow, startColumn, endRow, endColumn }: IRange): Rect => ({
  top: startRow,
  left: startColumn,
  bottom: endRow,
  right: endColumn,
});

export const canvasBox = (): Box =>
  document.querySelector("#grid canvas[id^=univer-sheet-main-canvas]")?.getBoundingClientRect() ?? new DOMRect();

export function cellsBox(view: FWorksheet, rect: Rect): Box {
  const cell = (row: number, column: number): DOMRect => view.getRange(row, column).getCellRect();
  const [first, last] = [cell(rect.top, rect.left), cell(rect.bottom, rect.right)];
  const { sheetViewStartRow, sheetViewStartColumn, offsetX, offsetY } = view.getScrollState();
  const { xSplit, ySplit } = view.getFreeze();
  const [unscrolled, scrolled] = [
    cell(ySplit, xSplit),
    cell(ySplit + sheetViewStartRow, xSplit + sheetViewStartColumn),
  ];
  const across = rect.left < xSplit ? 0 : scrolled.x - unscrolled.x + offsetX;
  const down = rect.top < ySplit ? 0 : scrolled.y - unscrolled.y + offsetY;
  const [canvas, zoom] = [canvasBox(), view.getZoom()];
  return {
    x: canvas.x + (first.x - across) * zoom,
    y: canvas.y + (first.y - down) * zoom,
    width: (last.right - first.x) * zoom,
    height: (last.bottom - first.y) * zoom,
  };
}
