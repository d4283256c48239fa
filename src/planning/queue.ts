/** Runs work one piece at a time, in the order given. */
export class Queue {
  private last: Promise<unknown> = Promise.resolve();

  add<Value>(work: () => Promise<Value>): Promise<Value> {
    const result = this.last.then(work);
    this.last = result.catch(() => undefined);
    return result;
  }

  /** Settles when all that was added so far has. */
  async drained(): Promise<void> {
    await this.last;
  }
}
