// Copying a message holds up both its sender and its receiver, so large data crosses as a head and then slices.

/** About 10 ms of copying. */
const VALUES_PER_SLICE = 100_000;
const SAMPLES = 32;

type Path = (string | number)[];

/** Items to append to the array at `path` in the head. */
export interface Slice {
  path: Path;
  items: unknown[];
}

export interface Parcel {
  head: unknown;
  slices: Slice[];
}

/** Typed arrays are left whole: they are copied as one piece of memory. */
function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}

/** Estimates the number of values, from samples of long arrays. */
function weigh(value: unknown): number {
  if (typeof value !== "object") return 1;
  if (!Array.isArray(value)) return isRecord(value) ? 4 + weigh(Object.values(value)) : 1;
  const stride = Math.ceil(value.length / SAMPLES);
  let weight = 1;
  for (let at = 0; at < value.length; at += stride) weight += stride * weigh(value[at]);
  return weight;
}

function hollow(value: unknown, path: Path, slices: Slice[]): unknown {
  const weight = weigh(value);
  if (weight <= VALUES_PER_SLICE) return value;
  if (!Array.isArray(value)) {
    const entries = Object.entries(value as Record<string, unknown>);
    return Object.fromEntries(entries.map(([key, part]) => [key, hollow(part, [...path, key], slices)]));
  }
  if (value.length <= SAMPLES) return value.map((item, index) => hollow(item, [...path, index], slices));
  const count = Math.max(1, Math.floor((value.length * VALUES_PER_SLICE) / weight));
  for (let from = 0; from < value.length; from += count) slices.push({ path, items: value.slice(from, from + count) });
  return [];
}

/** Leaves the value as it is. */
export function pack(value: unknown): Parcel {
  const slices: Slice[] = [];
  return { head: hollow(value, [], slices), slices };
}

export function unpack({ head, slices }: Parcel): unknown {
  for (const { path, items } of slices) {
    const array = path.reduce((parent, key) => (parent as Record<string | number, unknown>)[key], head) as unknown[];
    for (const item of items) array.push(item);
  }
  return head;
}
