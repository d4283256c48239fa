// The only use of @microsoft/office-js-helpers. It is fetched on demand, which keeps it out of the first screen.
const loadHelpers = (): Promise<typeof import("@microsoft/office-js-helpers")> =>
  import(/* webpackChunkName: "office-helpers" */ "@microsoft/office-js-helpers");

export interface Preferences<Values> {
  get<Key extends keyof Values & string>(key: Key): Values[Key] | undefined;
  set<Key extends keyof Values & string>(key: Key, value: Values[Key]): void;
}

/** The pane's preferences on this computer. Where a browser forbids storage, they last until the pane is reloaded. */
export async function openPreferences<Values>(): Promise<Preferences<Values>> {
  const session = new Map<string, unknown>();
  const storage = await loadHelpers()
    .then(({ Storage }) => new Storage<unknown>("transport-solver"))
    .catch(() => null);
  return {
    get: <Key extends keyof Values & string>(key: Key) =>
      (session.get(key) ?? storage?.get(key) ?? undefined) as Values[Key] | undefined,
    set(key, value) {
      session.set(key, value);
      try {
        storage?.set(key, value);
      } catch {
        // Storage is full; the session keeps the value.
      }
    },
  };
}

/** Such as "EXCEL on PC". */
export async function describeHost(): Promise<string> {
  const { Utilities } = await loadHelpers();
  return `${Utilities.host} on ${Utilities.platform}`;
}
