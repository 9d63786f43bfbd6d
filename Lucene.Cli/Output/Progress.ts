import { Presets, SingleBar } from 'cli-progress';
import type { Terminal } from './Terminal';

/** Runs `work` under a progress bar, which shows only on a terminal and is gone afterwards. */
export async function withProgress(
  terminal: Terminal,
  title: string,
  total: number,
  work: (advance: (amount: number) => void) => Promise<void>,
): Promise<void> {
  const stream = terminal.streams.stderr;
  if (!stream.isTTY) return work(() => {});
  const format = `${title} {bar} {percentage}%  {eta_formatted} left`;
  const bar = new SingleBar(
    { stream, format, clearOnComplete: true, linewrap: true, barsize: 30 },
    Presets.shades_classic,
  );
  bar.start(Math.max(total, 1), 0);
  try {
    await work((amount) => bar.increment(amount));
  } finally {
    bar.stop();
  }
}
