import { useState } from "react";

/** True from the first time that the condition holds. */
export function useLatch(condition: boolean): boolean {
  const [held, setHeld] = useState(false);
  if (condition && !held) setHeld(true);
  return held || condition;
}
