import type { Workbook } from "../planning/workbook";
import { createWatch } from "./events";
import { loadLocale } from "./locale";
import { pin, pinned } from "./pins";
import { createQueue } from "./queue";
import { readBlocks } from "./read/readBlocks";
import { resolveReference, selectedAreas } from "./read/references";
import { takeSnapshot } from "./read/snapshot";
import { ask } from "./roundTrip";
import { loadStore, saveStore } from "./store";
import type { Interrupted } from "./write/earlierSheets";
import { addUserSheet, insertFormula, select, writeNumbers } from "./write/userCells";
import { writeReport } from "./write/writeReport";

function isCalculationManual(): Promise<boolean> {
  return ask((workbook) => {
    const application = workbook.application.load("calculationMode");
    return () => application.calculationMode === "Manual";
  });
}

/** The open workbook. Make one and keep it: it puts writes in order, and remembers those that were cut short. */
export function createExcelWorkbook(): Workbook {
  const [onSheets, onPins, onStore] = [createQueue(), createQueue(), createQueue()];
  const interrupted: Interrupted = new Map();
  return {
    locale: () => ask(loadLocale),
    snapshot: takeSnapshot,
    resolve: resolveReference,
    read: readBlocks,
    selection: selectedAreas,
    select,
    isCalculationManual,
    writeReport: (sheets, options) => onSheets(() => writeReport(sheets, options, interrupted)),
    addUserSheet: (sheet) => onSheets(() => addUserSheet(sheet)),
    writeNumbers: (area, values) => onSheets(() => writeNumbers(area, values)),
    insertFormula: (formula) => onSheets(() => insertFormula(formula)),
    pin: (areas) => onPins(() => pin(areas)),
    pinned: (keys) => onPins(() => pinned(keys)),
    loadStore: () => onStore(() => loadStore()),
    saveStore: (text) => onStore(() => saveStore(text)),
    watch: createWatch(),
  };
}
