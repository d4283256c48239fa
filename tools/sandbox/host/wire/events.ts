import { shown, valueType } from "../api/cells";
import type { Book, Change } from "../workbook/book";
import { valueAt } from "../workbook/cells";
import { band, formatRect } from "../workbook/rect";

/** The target of an event that is registered for every sheet. */
export const WORKBOOK_TARGET = "Workbook";

/** By the name in the client's `_Register…` call: its number on the wire. */
const EVENT_TYPES = {
  DataChangedEvent: 10,
  ActivatedEvent: 11,
  AddedEvent: 13,
  SelectionChangedEvent: 14,
  DeletedEvent: 15,
  CalculatedEvent: 16,
  RowSortedEvent: 19,
  ColumnSortedEvent: 20,
  EventNameChanged: 25,
};

export interface EventMessage {
  type: number;
  target: string;
  body: object;
}

/** Turns changes in the workbook into the events that the add-in has asked for. */
export class Events {
  /** `runtime.enableEvents`. */
  enabled = true;
  private readonly registered = new Set<string>();
  private send: ((message: EventMessage) => void) | null = null;

  constructor(private readonly book: Book) {
    book.listen((change) => this.report(change));
  }

  /** How many kinds of event are being listened to, over all sheets. */
  get count(): number {
    return this.registered.size;
  }

  /** Handlers end with the page that added them. */
  connect(send: (message: EventMessage) => void): void {
    this.registered.clear();
    this.enabled = true;
    this.send = send;
  }

  /** The methods by which the client turns events on and off for one sheet, or for all. */
  registrars(target: string): Record<string, () => void> {
    const methods = Object.entries(EVENT_TYPES).flatMap(([name, type]) => [
      [`_Register${name}`, () => void this.registered.add(type + target)],
      [`_Unregister${name}`, () => void this.registered.delete(type + target)],
    ]);
    return Object.fromEntries(methods);
  }

  private report(change: Change): void {
    if (!this.enabled || this.registered.size === 0 || !("sheet" in change)) return;
    const { actor, state } = this.book;
    const emit = (name: keyof typeof EVENT_TYPES, details: object = {}): void => {
      const type = EVENT_TYPES[name];
      const body = { worksheetId: change.sheet.id, source: actor === "coauthor" ? "Remote" : "Local", ...details };
      for (const target of [change.sheet.id, WORKBOOK_TARGET])
        if (this.registered.has(type + target)) this.send?.({ type, target, body });
    };
    const triggerSource = actor === "addin" ? "ThisLocalAddin" : "Unknown";

    switch (change.type) {
      case "edited": {
        const { sheet, rect, before } = change;
        const after = valueAt(sheet, rect.top, rect.left);
        const details = before !== undefined && {
          valueBefore: shown(before),
          valueTypeBefore: valueType(before),
          valueAfter: shown(after),
          valueTypeAfter: valueType(after),
        };
        return emit("DataChangedEvent", {
          changeType: "RangeEdited",
          address: formatRect(rect),
          triggerSource,
          ...details,
        });
      }
      case "shifted": {
        const { axis, at, count } = change.shift;
        const changeType = (axis === "rows" ? "Row" : "Column") + (count > 0 ? "Inserted" : "Deleted");
        return emit("DataChangedEvent", {
          changeType,
          address: formatRect(band(axis, at, at + Math.abs(count) - 1)),
          triggerSource,
        });
      }
      case "calculated":
        return emit("CalculatedEvent", { address: change.rect ? formatRect(change.rect) : "" });
      case "sorted":
        return emit("RowSortedEvent", { address: formatRect(band("rows", change.rect.top, change.rect.bottom)) });
      case "renamed":
        return emit("EventNameChanged", { nameBefore: change.before, nameAfter: change.sheet.name });
      case "selected":
        return emit("SelectionChangedEvent", {
          address: state.selection.rects.map((rect) => formatRect(rect)).join(","),
        });
      case "activated":
        return emit("ActivatedEvent");
      case "added":
        return emit("AddedEvent");
      case "deleted":
        return emit("DeletedEvent");
    }
  }
}
