import { parseAddress, parseAddresses, sameSheet } from "../model/address";
import type { WorkbookEvent } from "../planning/workbook";
import { explainHostError } from "./hostErrors";
import { ask, supports } from "./roundTrip";
import { readMarks } from "./sheetMark";
import { loadSheets, requireSheets, type SheetIdentity } from "./sheets";

type Listener = (event: WorkbookEvent) => void;
type Subscription = Pick<OfficeExtension.EventHandlerResult<unknown>, "context" | "remove">;

function author(event: { source: string; triggerSource?: string }): "user" | "coauthor" | "addin" {
  if (event.source === "Remote") return "coauthor";
  return event.triggerSource === "ThisLocalAddin" ? "addin" : "user";
}

function changes(event: Excel.WorksheetChangedEventArgs, sheet: string): WorkbookEvent[] {
  const by = author(event);
  if (event.changeType === "Unknown") return [{ type: "edited", sheet, area: null, by }];
  if (event.changeType !== "RangeEdited") return [{ type: "restructured", by }];
  const areas = parseAddresses(event.address ?? "", sheet) ?? [null];
  return areas.map((area) => ({ type: "edited", sheet, area, by }));
}

function subscribeToInput(workbook: Excel.Workbook, { id, name }: SheetIdentity, listener: Listener): Subscription[] {
  const sheet = workbook.worksheets.getItem(id);
  const restructured = async (event: { source: string }): Promise<void> =>
    listener({ type: "restructured", by: author(event) });
  return [
    sheet.onChanged.add(async (event) => changes(event, name).forEach((change) => listener(change))),
    sheet.onCalculated.add(async () => listener({ type: "calculated", sheet: name })),
    sheet.onRowSorted.add(restructured),
    sheet.onColumnSorted.add(restructured),
    workbook.worksheets.onDeleted.add(async (event) => {
      if (event.worksheetId === id) await restructured(event);
    }),
    ...(supports("1.17") ? [sheet.onNameChanged.add(restructured)] : []),
  ];
}

/** An edit on another sheet tells whose work a recalculation is. */
function subscribeToOther(workbook: Excel.Workbook, { id, name }: SheetIdentity, listener: Listener): Subscription[] {
  const report = async (event: Excel.WorksheetChangedEventArgs): Promise<void> =>
    listener({ type: "edited", sheet: name, area: parseAddress(event.address ?? "", name), by: author(event) });
  return [workbook.worksheets.getItem(id).onChanged.add(report)];
}

/** A handler can be removed only in the context that added it. */
async function unsubscribe(subscriptions: Subscription[]): Promise<void> {
  try {
    await Excel.run(subscriptions[0].context, async (context) => {
      for (const subscription of subscriptions) subscription.remove();
      await context.sync();
    });
  } catch (error) {
    // The handlers are already silent, and Excel refuses to remove those of a deleted sheet.
    if (explainHostError(error) === error) throw error;
  }
}

export async function watch(inputs: string[], listener: Listener): Promise<() => Promise<void>> {
  let listening = false;
  const relay: Listener = (event) => {
    if (listening) listener(event);
  };
  const sheets = await ask(loadSheets);
  requireSheets(inputs, sheets);
  const marks = await readMarks(sheets);
  const subscriptions = await ask((workbook) => {
    const made = sheets.flatMap((sheet, index) => {
      if (inputs.some((name) => sameSheet(name, sheet.name))) return subscribeToInput(workbook, sheet, relay);
      // Not our result sheets: on the web, a large write fails on a sheet that has a handler.
      return marks[index] ? [] : subscribeToOther(workbook, sheet, relay);
    });
    return () => made;
  });
  listening = true;
  return async () => {
    listening = false;
    if (subscriptions.length > 0) await unsubscribe(subscriptions.splice(0));
  };
}
