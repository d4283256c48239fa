import { EXAMPLES, exampleSheet } from "../../../src/planning/examples";
import { newWorkbook, type WorkbookState } from "../host/workbook/state";
import { sheetFromReport } from "./reportSheets";

/** The pane's own examples, the realistic one in front. */
export function exampleWorkbook(): WorkbookState {
  const examples = [...EXAMPLES].sort((a, b) => Number(b.id === "realistic") - Number(a.id === "realistic"));
  return newWorkbook(examples.map((example) => sheetFromReport(exampleSheet(example))));
}
