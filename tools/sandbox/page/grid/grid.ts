import {
  createUniver,
  type FUniver,
  IContextService,
  LifecycleStages,
  LocaleType,
  mergeLocales,
} from "@univerjs/presets";
import {
  DISABLE_AUTO_FOCUS_KEY,
  FunctionType,
  type IFunctionInfo,
  UniverFormulaEnginePlugin,
  UniverSheetsCorePreset,
} from "@univerjs/preset-sheets-core";
import english from "@univerjs/preset-sheets-core/locales/en-US";
import type { Host } from "../../host/host";
import type { Theme } from "../../host/wire/bridge";
import type { FunctionsMetadata } from "../../host/wire/customFunctions";
import { drawCharts } from "./charts";
import { cellsBox, type Box } from "./geometry";
import { forwardGestures, UNSUPPORTED_COMMANDS } from "./gestures";
import { Mirror } from "./mirror";
import { resolveList } from "../../host/workbook/references";

/** So that the grid offers the add-in's functions, with their help, as they are typed. */
const describe = ({ functions }: FunctionsMetadata): IFunctionInfo[] =>
  functions.map(({ name, description = "", parameters }) => ({
    functionName: name,
    functionType: FunctionType.User,
    description,
    abstract: description,
    functionParameter: parameters.map((parameter) => ({
      name: parameter.name,
      detail: parameter.description ?? "",
      example: parameter.name,
      require: parameter.optional ? 0 : 1,
      repeat: 0,
    })),
  }));

function startUniver(metadata: FunctionsMetadata): FUniver {
  const preset = UniverSheetsCorePreset({
    container: "grid",
    toolbar: false,
    disableTextFormatAlert: true,
    disableTextFormatMark: true,
    sheets: { disableForceStringAlert: true, disableForceStringMark: true },
    menu: Object.fromEntries(
      [...UNSUPPORTED_COMMANDS, "sheet.contextMenu.permission"].map((id) => [id, { hidden: true }]),
    ),
    formula: { description: describe(metadata) },
  });
  // The host calculates. Univer only shows each formula with the host's value.
  for (const plugin of preset.plugins) {
    if (Array.isArray(plugin) && plugin[0] === UniverFormulaEnginePlugin) plugin[1] = { notExecuteFormula: true };
  }
  const { univer, univerAPI } = createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: mergeLocales(english) },
    presets: [preset],
  });
  leaveFocusToPane(univer.__getInjector().get(IContextService));
  return univerAPI;
}

/** Univer takes the keyboard whenever its selection moves, even when the add-in moved it. */
function leaveFocusToPane(context: IContextService): void {
  const leave = (isLeft: boolean) => (): void => context.setContextValue(DISABLE_AUTO_FOCUS_KEY, isLeft);
  window.addEventListener("blur", leave(true));
  window.addEventListener("focus", leave(false));
  window.addEventListener("pointerdown", leave(false), { capture: true });
}

/** A Univer spreadsheet as the window on the host's workbook. The host holds the truth. */
export class Grid {
  private constructor(
    private readonly host: Host,
    private readonly univer: FUniver,
    private readonly mirror: Mirror,
  ) {}

  static async create(host: Host): Promise<Grid> {
    const univer = startUniver(host.functions.metadata);
    const isRendered = new Promise<void>((resolve) => {
      univer.addEvent(univer.Event.LifeCycleChanged, ({ stage }) => stage >= LifecycleStages.Rendered && resolve());
    });
    const redrawCharts = (): void => drawCharts(host.book, mirror.activeView());
    const mirror: Mirror = new Mirror(host.book, univer, redrawCharts);
    await isRendered;
    mirror.update();
    forwardGestures(host, univer, mirror);
    for (const event of [univer.Event.Scroll, univer.Event.SheetZoomChanged, univer.Event.SheetSkeletonChanged]) {
      univer.addEvent(event, () => requestAnimationFrame(redrawCharts));
    }
    window.addEventListener("resize", () => requestAnimationFrame(redrawCharts));
    return new Grid(host, univer, mirror);
  }

  setTheme(theme: Theme): void {
    this.univer.toggleDarkMode(theme === "dark");
  }

  /** Where cells of the active sheet are in the window. */
  boxOf(address: string): Box {
    this.mirror.update();
    return cellsBox(this.mirror.activeView(), resolveList(this.host.book, address, this.host.book.activeSheet)[0].rect);
  }

  /** What the grid shows in cells of the active sheet. */
  textOf(address: string): string[][] {
    this.mirror.update();
    return this.mirror.activeView().getRange(address).getDisplayValues();
  }
}
