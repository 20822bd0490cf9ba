/** Starts a Markdown table, and returns the function that prints a row of it. */
export function table(title: string, ...headings: string[]): (...cells: (string | number)[]) => void {
  function row(...cells: (string | number)[]): void {
    console.log(`| ${cells.map((cell) => cell.toLocaleString('en')).join(' | ')} |`);
  }
  console.log(`\n${title}\n`);
  row(...headings);
  row(...headings.map(() => '---'));
  return row;
}

/** Two significant digits below 1, and three above. */
export function figure(value: number): string {
  return value.toLocaleString('en', { maximumSignificantDigits: value < 1 ? 2 : 3 });
}

export function duration(ms: number): string {
  if (ms < 0.001) return `${figure(ms * 1e6)} ns`;
  return ms < 1 ? `${figure(ms * 1000)} µs` : `${figure(ms)} ms`;
}
