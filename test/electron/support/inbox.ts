import { InboxScanner } from '../../../electron/exchange/inbox-scanner.js';

/** A scanner on a clock that only the test moves. */
export function watch(folder: string) {
  let nowMs = 0;
  const scanner = new InboxScanner(folder, () => nowMs);
  const scanAt = (seconds: number, handled: string[] = []) => {
    nowMs = seconds * 1000;
    return scanner.scan(new Set(handled));
  };
  const offeredAt = async (seconds: number) => (await scanAt(seconds)).whole.map(({ name }) => name);
  return { scanner, scanAt, offeredAt };
}
