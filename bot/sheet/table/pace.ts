import { setImmediate } from 'node:timers/promises';

const TURN_MS = 8;

/** For a long loop to await at every step, so that the bot's other work gets its turn. */
export function pacer(): () => Promise<void> | undefined {
  let due = performance.now() + TURN_MS;
  const rest = async (): Promise<void> => {
    await setImmediate();
    due = performance.now() + TURN_MS;
  };
  return () => (performance.now() < due ? undefined : rest());
}

export async function* pacedSlices(bytes: Uint8Array, size: number): AsyncGenerator<Uint8Array> {
  const pace = pacer();
  for (let at = 0; at < bytes.length; at += size) {
    yield bytes.subarray(at, at + size);
    await pace();
  }
}
