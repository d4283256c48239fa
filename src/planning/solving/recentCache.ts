/** Keeps the values last used while their keys' lengths fit a budget. The newest is kept whatever its size. */
export class RecentCache<Value> {
  private readonly values = new Map<string, Value>();
  private used = 0;

  constructor(private readonly budget: number) {}

  remember(key: string, make: () => Value): Value {
    const value = this.values.get(key) ?? make();
    if (!this.values.delete(key)) this.used += key.length;
    for (const oldest of this.values.keys()) {
      if (this.used <= this.budget) break;
      this.values.delete(oldest);
      this.used -= oldest.length;
    }
    this.values.set(key, value);
    return value;
  }
}
