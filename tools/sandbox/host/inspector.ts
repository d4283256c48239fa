import type { Area, Book } from "./workbook/book";
import { displayText, filledRect, formulaAt, valueAt, valuesOf } from "./workbook/cells";
import { formatAt, formatGrid } from "./workbook/formats";
import { WHOLE_SHEET } from "./workbook/rect";
import { addressOf, resolveList } from "./workbook/references";
import type { Format, Sheet, Value } from "./workbook/state";

/** Looks at the workbook without going through the API. A blank is null, and an error is `{ error, message? }`. */
export class Inspector {
  constructor(private readonly book: Book) {}

  sheetNames(): string[] {
    return this.book.state.sheets.map(({ name }) => name);
  }

  /** All that a sheet holds: charts, frozen panes, column widths, custom properties and so on. */
  sheet(name: string): Sheet {
    return this.book.sheet(name);
  }

  /** A sheet's values, from A1 to the last that is filled. */
  rows(sheetName: string): Value[][] {
    const area = this.filled(sheetName);
    return area ? valuesOf(area) : [];
  }

  /** The same cells as they read on the screen. */
  text(sheetName: string): string[][] {
    const area = this.filled(sheetName);
    if (!area) return [];
    const formats = formatGrid(area, "numberFormat");
    return valuesOf(area).map((values, row) => values.map((value, column) => displayText(value, formats[row][column])));
  }

  values(address: string): Value[][] {
    return valuesOf(this.area(address));
  }

  value(address: string): Value {
    const { sheet, rect } = this.area(address);
    return valueAt(sheet, rect.top, rect.left);
  }

  formula(address: string): string | null {
    const { sheet, rect } = this.area(address);
    return formulaAt(sheet, rect.top, rect.left)?.text ?? null;
  }

  format(address: string): Format {
    const { sheet, rect } = this.area(address);
    return formatAt(sheet, rect.top, rect.left);
  }

  /** Such as `Plan!B2:D4,Plan!F1`. */
  selection(): string {
    return this.book.state.selection.rects.map((rect) => addressOf({ sheet: this.book.activeSheet, rect })).join(",");
  }

  private area(address: string): Area {
    return resolveList(this.book, address, this.book.activeSheet)[0];
  }

  private filled(sheetName: string): Area | null {
    const sheet = this.book.sheet(sheetName);
    const rect = filledRect({ sheet, rect: WHOLE_SHEET });
    return rect && { sheet, rect: { ...rect, top: 0, left: 0 } };
  }
}
