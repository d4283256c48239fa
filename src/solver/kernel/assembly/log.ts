// The pivots made since the log was last drained.
import { allocate, unallocated } from "./memory";

export const LOG_CAPACITY = 512;
/** M, θ, the entering arc, the leaving arc, and 1 while no feasible plan is known. */
const FIELDS = 5;

export let log = unallocated<f64>();
export let logged = 0;

export function allocateLog(): void {
  log = allocate<f64>(LOG_CAPACITY * FIELDS);
}

export function clearLog(): void {
  logged = 0;
}

export function record(gain: f64, theta: i64, entering: i32, leaving: i32, seeking: bool): void {
  const entry = log.from(FIELDS * logged++);
  entry[0] = gain;
  entry[1] = <f64>theta;
  entry[2] = entering;
  entry[3] = leaving;
  entry[4] = seeking ? 1 : 0;
}
