import type { Area } from "../workbook/book";
import { type Rect, sizeOf } from "../workbook/rect";
import { addressOf } from "../workbook/references";
import type { Sheet } from "../workbook/state";
import { clear } from "./cells";
import { FormatApi } from "./format";
import { ApiObject, Collection, type Session } from "./object";
import { cellCount, RangeApi } from "./range";
import { WorksheetApi } from "./worksheet";

/** Excel.RangeAreas. */
export class AreasApi extends ApiObject {
  private readonly parts: Area[];

  constructor(
    private readonly session: Session,
    sheet: Sheet,
    rects: Rect[],
  ) {
    super();
    this.parts = rects.map((rect) => ({ sheet, rect }));
  }

  get address(): string {
    return this.parts.map((area) => addressOf(area)).join(", ");
  }

  get areaCount(): number {
    return this.parts.length;
  }

  get cellCount(): number {
    return cellCount(this.parts.reduce((sum, { rect }) => sum + sizeOf(rect), 0));
  }

  get areas(): Collection<RangeApi> {
    return new Collection(() => this.parts.map((area) => new RangeApi(this.session, area)));
  }

  get worksheet(): WorksheetApi {
    return new WorksheetApi(this.session, this.parts[0].sheet);
  }

  get format(): FormatApi {
    return new FormatApi(this.session, this.parts);
  }

  clear(applyTo?: string): void {
    for (const area of this.parts) clear(this.session, area, applyTo);
  }
}
