import type { Area } from "../model/cells";
import { ModelError } from "../model/model";

/** An error for one thing that the user can mend. */
export function refusal(code: string, message: string, areas: Area[] = []): ModelError {
  return new ModelError([{ code, message, areas }]);
}
