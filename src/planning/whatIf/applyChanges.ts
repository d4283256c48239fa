import type { Model } from "../../model/model";
import type { Adjust, Editor } from "./editor";
import { NetworkEditor } from "./networkEditor";
import type { Change } from "./scenario";
import { TableEditor } from "./tableEditor";

/** The nearest short decimal, if only the last bits differ: 3 × 1.1 is 3.3, and so is still solved exactly. */
export function withoutDust(value: number): number {
  const size = Math.abs(value);
  const scale = size < 1e4 ? 1e10 : size < 1e9 ? 1e5 : 1;
  const rounded = Math.round(value * scale) / scale;
  return Math.abs(rounded - value) <= 4 * Number.EPSILON * size ? rounded : value;
}

function apply(editor: Editor, change: Change): void {
  if (change.action === "close") return editor.close(change.place);
  if (change.action === "ban") return editor.ban(change.from, change.to);
  if (change.action === "restore") return editor.restore(change.values);
  const { action, value } = change;
  const adjust: Adjust = action === "set" ? () => value : (present) => withoutDust(present * value);
  if (change.of !== "cost") return editor.adjustQuantities(change.of, change.place, adjust);
  const { from, to } = change;
  if (action === "set" && from !== undefined && to !== undefined) return editor.setCost(from, to, value);
  return editor.adjustCosts(from, to, adjust);
}

/** The model with the changes made, in order. The base is left as it is. A name that it lacks throws a ModelError. */
export function applyChanges(base: Model, changes: Change[]): Model {
  const editor = base.kind === "table" ? new TableEditor(base) : new NetworkEditor(base);
  for (const change of changes) apply(editor, change);
  return editor.finish();
}
