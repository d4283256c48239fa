/** A value and a place. */
export const ENTRY_BYTES = 16;

/** The least few values seen so far, least first, each with the place where it was seen. */
@final
@unmanaged
export class Ranking {
  /** The ranking that starts `entries` further on in the same block of memory. */
  @inline
  after(entries: i32): Ranking {
    return changetype<Ranking>(this.addressOf(entries));
  }

  @inline
  valueAt(rank: i32): f64 {
    return load<f64>(this.addressOf(rank));
  }

  @inline
  placeAt(rank: i32): i32 {
    return load<i32>(this.addressOf(rank), 8);
  }

  @inline
  reset(count: i32, value: f64): void {
    for (let rank = 0; rank < count; rank++) store<f64>(this.addressOf(rank), value);
  }

  /** Drops the last of the first `count` entries to make room, and returns the value that is then last. */
  @inline
  insert(count: i32, value: f64, place: i32): f64 {
    let rank = count - 1;
    for (; rank > 0 && this.valueAt(rank - 1) > value; rank--)
      this.put(rank, this.valueAt(rank - 1), this.placeAt(rank - 1));
    this.put(rank, value, place);
    return this.valueAt(count - 1);
  }

  @inline
  private put(rank: i32, value: f64, place: i32): void {
    store<f64>(this.addressOf(rank), value);
    store<i32>(this.addressOf(rank), place, 8);
  }

  @inline
  private addressOf(rank: i32): usize {
    return changetype<usize>(this) + <usize>rank * ENTRY_BYTES;
  }
}
