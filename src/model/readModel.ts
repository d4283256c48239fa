import { cellCount, formatArea } from "./address";
import { areasOf } from "./areas";
import type { Area, InputBlock, NumberLocale } from "./cells";
import { checkSize } from "./checks";
import type { Model } from "./model";
import { type PlaceNamer, refuse } from "./notice";
import { Reader } from "./reader";
import { readNetwork } from "./readNetwork";
import { readTable } from "./readTable";
import { laneAreas } from "./routeCells";
import type { ModelSpec } from "./spec";

export { checkSize };

function checkComplete(spec: ModelSpec): void {
  if (spec.kind === "network" && laneAreas(spec).length === 0) refuse("missingLanes", []);
  if (spec.assignment || (spec.kind === "network" && spec.net)) return;
  const missing = (["supply", "demand"] as const).filter((part) => !spec[part]);
  if (missing.length > 0) refuse("missingRange", [], missing.join(" or "));
}

function formatsOf(reader: Reader, spec: ModelSpec): Model["formats"] {
  const formatOf = (area?: Area): string | undefined => {
    const format = area && reader.block(area).numberFormat;
    return format === "General" || format === "@" ? undefined : format;
  };
  const cost = formatOf(spec.kind === "table" ? spec.costs.values : laneAreas(spec)[0]);
  const quantity = formatOf(spec.supply?.values) ?? formatOf(spec.demand?.values);
  return { ...(cost && { cost }), ...(quantity && { quantity }) };
}

/** Turns the cells of `areasOf(spec)`, a block for each, into a problem. Throws a ModelError with every fault. */
export function readModel(
  spec: ModelSpec,
  blocks: InputBlock[],
  locale: NumberLocale,
  place: PlaceNamer = formatArea,
): Model {
  checkComplete(spec);
  checkSize(spec);
  const areas = areasOf(spec);
  const reader = new Reader(new Map(areas.map((area, index) => [formatArea(area), blocks[index]])), locale, place);
  const model = spec.kind === "table" ? readTable(reader, spec) : readNetwork(reader, spec);
  reader.judgeSeparators();
  reader.throwFaults();
  const hidden = areas.filter((area) => reader.block(area).hasHidden).sort((a, b) => cellCount(b) - cellCount(a));
  if (hidden.length > 0) reader.note("hidden", hidden);
  return { ...model, formats: formatsOf(reader, spec) };
}
