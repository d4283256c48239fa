import { createRoot } from "react-dom/client";
import { createExcelWorkbook, userLocale } from "../excel";
import { createPlanner } from "../planning";
import { createWorkerEngine } from "../worker";
import { messageOf } from "./parts/words";
import { App } from "./shell/App";
import { restoreThemeChoice } from "./shell/theme";

async function start(container: HTMLElement): Promise<void> {
  const { host } = await Office.onReady();
  if (host !== Office.HostType.Excel) throw new Error("This page is an add-in. Open it from the Home tab in Excel.");
  const locale = await userLocale();
  const engine = createWorkerEngine();
  const planner = createPlanner({ workbook: createExcelWorkbook(), engine, locale });
  createRoot(container).render(<App planner={planner} locale={locale} />);
  engine.warmUp();
  await Promise.all([planner.open(), restoreThemeChoice()]);
}

const container = document.getElementById("root");
if (container) {
  start(container).catch((error: unknown) => {
    container.querySelector("p")?.replaceChildren(`Transport Solver could not start. ${messageOf(error)}`);
  });
}
