import { parseAddress, sameSheet } from "../address";
import type { Area, WorkbookSnapshot } from "../cells";
import { splitMargins } from "./margins";
import { markNumericLabels } from "./numericLabels";
import type { Panel } from "./panel";
import { findPanels } from "./panels";
import { type NamedArea, Sheet } from "./sheet";

/** Panels are compared in pairs, so a sheet of thousands of scraps is cut to its largest. */
const MOST_PANELS_ON_A_SHEET = 300;

/** A workbook cut into panels, each with its places told from its margins. */
export interface Survey {
  snapshot: WorkbookSnapshot;
  sheets: Sheet[];
  panels: Panel[];
}

function namedAreas({ names, sheets }: WorkbookSnapshot): NamedArea[] {
  const defined = names.flatMap(({ name, formula, scope }) => {
    const area = /^(solver_|_xl|_)/i.test(name) ? null : parseAddress(formula, scope ?? "");
    return area ? [{ name, area }] : [];
  });
  return [...defined, ...sheets.flatMap((sheet) => sheet.tables)];
}

/** The names that lists give numbers for. */
function listedPlaces(panels: Panel[]): Set<string> {
  const places = new Set<string>();
  for (const strip of panels.flatMap((panel) => (panel.isTable ? [] : panel.strips))) {
    if (
      strip.lines.length < 2 ||
      strip.cross.core.length > 1 ||
      (strip.cross.core.length === 1 && strip.cross.margins.length > 0)
    )
      continue;
    for (const line of strip.core) places.add(strip.key(line));
  }
  return places;
}

export function survey(snapshot: WorkbookSnapshot, { within, guess }: { within?: Area[]; guess: boolean }): Survey {
  const names = namedAreas(snapshot);
  const sheets = snapshot.sheets.flatMap((sheet) => {
    const parts = within?.filter((area) => sameSheet(area.sheet, sheet.area.sheet));
    return parts?.length === 0 ? [] : [new Sheet(sheet, snapshot.locale, names, parts)];
  });
  sheets.forEach(markNumericLabels);
  const panels = sheets.flatMap((sheet) => findPanels(sheet, MOST_PANELS_ON_A_SHEET));
  for (const panel of panels) splitMargins(panel, { knownPlaces: new Set(), guess: false });
  const knownPlaces = listedPlaces(panels);
  for (const panel of panels.filter(({ hasCore }) => hasCore)) splitMargins(panel, { knownPlaces, guess });
  return { snapshot, sheets, panels };
}
