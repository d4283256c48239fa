import { parseAddress, sameSheet } from "../address";
import type { Area, SheetSnapshot, WorkbookSnapshot } from "../cells";
import { multipliedAreas } from "./formulas";
import { placesWithQuantities, splitMargins } from "./margins";
import { markLabels } from "./labels";
import type { Panel, Strip } from "./panel";
import { findPanels } from "./panels";
import { type NamedArea, Sheet } from "./sheet";

/** Panels are compared in pairs, so a sheet of thousands of scraps is cut to its largest. */
const MOST_PANELS_ON_A_SHEET = 300;
const NAMES_COMPARED = 20;

/** A workbook cut into panels, each with its places told from its margins. */
export interface Survey {
  snapshot: WorkbookSnapshot;
  sheets: Sheet[];
  panels: Panel[];
  /** The keys of the names that have a quantity somewhere. */
  knownPlaces: Set<string>;
  /** The pairs of ranges that a SUMPRODUCT multiplies. */
  products: Area[][];
}

function namedAreas({ names, sheets }: WorkbookSnapshot): NamedArea[] {
  const defined = names.flatMap(({ name, formula, scope }) => {
    const area = /^(solver_|_xl|_)/i.test(name) ? null : parseAddress(formula, scope ?? "");
    return area ? [{ name, area }] : [];
  });
  return [...defined, ...sheets.flatMap((sheet) => sheet.tables)];
}

function namesInSeveral(strips: Strip[]): Set<string> {
  const [seen, shared] = [new Set<string>(), new Set<string>()];
  for (const strip of strips)
    for (const key of strip.keySet()) if (key !== "") (seen.has(key) ? shared : seen).add(key);
  return shared;
}

/** Of a code and a name for each place, the one to go by is the one that other panels use. */
function preferSharedLabels(strips: Strip[]): void {
  for (const strip of strips.filter(({ otherLabelsAt }) => otherLabelsAt.length > 0)) {
    const isShared = (at?: number): boolean => {
      const keys = [...strip.keySet(at)].filter(Boolean).slice(0, NAMES_COMPARED);
      const isDistinct = strip.keySet(at).size * 1.5 > strip.lines.length;
      return (
        isDistinct &&
        strips.some(
          (other) =>
            other.panel !== strip.panel && keys.filter((key) => other.keySet().has(key)).length * 2 > keys.length,
        )
      );
    };
    const better = isShared(strip.labelsAt) ? undefined : strip.otherLabelsAt.find(isShared);
    if (better !== undefined) strip.relabel(better);
  }
}

/** Solver's own reports open with "Microsoft Excel 16.0 Answer Report", in any language. */
function isSolverReport({ values }: SheetSnapshot): boolean {
  const first = values[0]?.[0];
  return typeof first === "string" && /^Microsoft Excel \d+\.\d/.test(first);
}

export function survey(snapshot: WorkbookSnapshot, { within, guess }: { within?: Area[]; guess: boolean }): Survey {
  const names = namedAreas(snapshot);
  const sheets = snapshot.sheets.flatMap((sheet) => {
    const parts = within?.filter((area) => sameSheet(area.sheet, sheet.area.sheet));
    return parts?.length === 0 || isSolverReport(sheet) ? [] : [new Sheet(sheet, snapshot.locale, names, parts)];
  });
  markLabels(sheets);
  const panels = sheets.flatMap((sheet) => findPanels(sheet, MOST_PANELS_ON_A_SHEET));
  // A list of lanes has no margins, and can be very long.
  const others = panels.filter((panel) => !panel.listsRoutes);
  for (const panel of panels) if (panel.listsRoutes) panel.columns.core = [];
  const strips = others.flatMap((panel) => panel.strips);
  preferSharedLabels(strips);
  for (const panel of others) splitMargins(panel, { knownPlaces: new Set(), sharedNames: new Set(), guess: false });

  const knownPlaces = new Set(strips.flatMap((strip) => placesWithQuantities(strip).map((line) => strip.key(line))));
  const sharedNames = namesInSeveral(strips);
  for (const panel of others) splitMargins(panel, { knownPlaces, sharedNames, guess });
  return { snapshot, sheets, panels, knownPlaces, products: multipliedAreas(snapshot) };
}
