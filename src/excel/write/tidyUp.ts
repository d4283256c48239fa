import { WorkbookError } from "../../planning/workbook";
import { loadArea } from "../ranges";
import { askEach, tell } from "../roundTrip";
import { loadMark } from "../sheetMark";
import type { Target } from "./placement";
import { surveyWorkbook } from "./survey";
import { loadTitle, setTitle, setWarning, UNFINISHED } from "./titleCell";

/** Contents and formats only: clearing "All" would take the user's comments too. Cells stay, and so do links to them. */
export function wipe(sheet: Excel.Worksheet): void {
  const cells = sheet.getRange().untrack();
  cells.clear("Contents");
  setTitle(sheet, UNFINISHED);
  cells.clear("Formats");
}

/** Someone else may have taken a name between our looking and our adding, so a name alone proves nothing. */
function loadProgress(sheet: Excel.Worksheet): () => { isOursOrEmpty: boolean; isUnfinished: boolean } {
  const [mark, title] = [loadMark(sheet), loadTitle(sheet)];
  const filled = loadArea(sheet.getUsedRangeOrNullObject(true), "");
  return () => ({ isOursOrEmpty: mark() !== null || filled() === null, isUnfinished: title() === UNFINISHED });
}

/** Removes the sheets that were added and empties those left unfinished. If Excel refuses that too, the warnings stand. */
export async function tidyUp(targets: Target[]): Promise<void> {
  try {
    const { sheets } = await surveyWorkbook();
    const present = targets.flatMap(({ earlier, name }) =>
      sheets
        .filter((sheet) => (earlier ? sheet.id === earlier.id : sheet.name === name))
        .map(({ id }) => ({ id, wasAdded: !earlier })),
    );
    const states = await askEach(present, ({ id }, workbook) => loadProgress(workbook.worksheets.getItem(id)));
    await tell((workbook) => {
      present.forEach(({ id, wasAdded }, index) => {
        const sheet = workbook.worksheets.getItem(id);
        if (wasAdded && states[index].isOursOrEmpty) return sheet.delete();
        if (!states[index].isUnfinished) return;
        wipe(sheet);
        setWarning(sheet, UNFINISHED);
      });
    });
  } catch (error) {
    if (!(error instanceof WorkbookError)) throw error;
  }
}
