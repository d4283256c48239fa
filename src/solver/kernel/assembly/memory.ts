/** A bare array: its address, with no length and no bounds check. */
@final
@unmanaged
export class Vector<T> {
  [key: number]: T;

  @inline
  @operator("[]")
  get(index: i32): T {
    return load<T>(this.addressOf(index));
  }

  @inline
  @operator("[]=")
  set(index: i32, value: T): void {
    store<T>(this.addressOf(index), value);
  }

  @inline
  addressOf(index: i32): usize {
    return changetype<usize>(this) + ((<usize>index) << alignof<T>());
  }

  /** The rest of the array, from `index` on. */
  @inline
  from(index: i32): Vector<T> {
    return changetype<Vector<T>>(this.addressOf(index));
  }

  fill(value: T, length: i32): void {
    for (let index = 0; index < length; index++) this[index] = value;
  }
}

const CACHE_LINE: usize = 64;

/** The first free byte. Everything is allocated before a solve starts, and given up together. */
export let allocated: usize = 0;

export function releaseAll(): void {
  allocated = __heap_base;
}

export function allocate<T>(length: i32): Vector<T> {
  const start = (allocated + CACHE_LINE) & ~(CACHE_LINE - 1);
  allocated = start + ((<usize>length) << alignof<T>());
  return changetype<Vector<T>>(start);
}

export function unallocated<T>(): Vector<T> {
  return changetype<Vector<T>>(0);
}
