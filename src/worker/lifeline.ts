// A browser need not say that it has ended a worker, but it always frees the worker's locks. So each worker holds one
// for life, and the page queues for it. Where there are no locks, or they are forbidden, only Cancel ends the wait.

/** In the worker. Gives the lock's name once it is held. */
export function holdLifeline(): Promise<string | null> {
  const name = `transport-solver:${Math.random()}`;
  return new Promise<string>((resolve, reject) => {
    navigator.locks.request(name, () => new Promise(() => resolve(name))).catch(reject);
  }).catch(() => null);
}

/** In the page. A lock that it cannot see would be granted at once, and a sound worker given up. */
export async function watchLifeline(name: string, onGone: () => void): Promise<void> {
  try {
    const { held } = await navigator.locks.query();
    if (held?.some((lock) => lock.name === name)) await navigator.locks.request(name, onGone);
  } catch {
    // Forbidden here: see above.
  }
}
