import { loadLocale } from "../excel/locale";
import { ask } from "../excel/roundTrip";
import { createWorkerEngine } from "../worker";
import { createFunctions } from "./worksheetFunctions";

// The functions have their own worker, so they never wait for the pane. Just one, because it keeps the solves they share.
CustomFunctions.associate(createFunctions(createWorkerEngine(1), () => ask(loadLocale)));
