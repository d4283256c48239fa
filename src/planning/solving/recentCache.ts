/** Keeps the values last used, within a count and a total length of keys. The newest is kept whatever its size. */
export class RecentCache<Value> {
  private readonly values = new Map<string, Value>();
  private used = 0;

  constructor(private readonly limits: { count: number; keyLength: number }) {}

  remember(key: string, make: () => Value): Value {
    const value = this.values.get(key) ?? make();
    if (!this.values.delete(key)) this.used += key.length;
    for (const oldest of this.values.keys()) {
      if (this.used <= this.limits.keyLength && this.values.size < this.limits.count) break;
      this.values.delete(oldest);
      this.used -= oldest.length;
    }
    this.values.set(key, value);
    return value;
  }
}
