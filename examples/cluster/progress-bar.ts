const WIDTH = 30;

/** Returns the function that adds a share of the work, from 0 to 1, to a bar in the terminal. */
export function progressBar(label: string): (share: number) => void {
  let done = 0;
  let drawn = -1;
  function advance(share: number): void {
    done += share;
    const percent = Math.round(done * 100);
    // A log file gets a line for each tenth.
    const step = process.stdout.isTTY ? percent : Math.floor(percent / 10);
    if (step === drawn) return;
    drawn = step;
    const bar = '#'.repeat(Math.round(done * WIDTH)).padEnd(WIDTH, '-');
    const end = process.stdout.isTTY && percent < 100 ? '\r' : '\n';
    process.stdout.write(`${label} [${bar}] ${percent}%${end}`);
  }
  advance(0);
  return advance;
}
