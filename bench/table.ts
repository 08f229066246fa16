/** What the benchmarks print: Markdown tables, and each target with whether it was met. */
export const figure = (value: number): string => Number(value.toPrecision(3)).toLocaleString('en');

export const printRow = (...cells: readonly (string | number)[]): void =>
  console.log(`| ${cells.map((cell) => (typeof cell === 'number' ? figure(cell) : cell)).join(' | ')} |`);

export function printHead(...cells: readonly string[]): void {
  console.log();
  printRow(...cells);
  printRow(...cells.map(() => '---'));
}

/** Prints a measure beside its target, and says whether it holds. */
export function target(
  name: string,
  value: number,
  relation: 'at most' | 'at least' | 'under',
  limit: number,
  unit = '×',
): boolean {
  const holds = { 'at most': value <= limit, 'at least': value >= limit, under: value < limit }[relation];
  console.log(
    `${holds ? 'met   ' : 'MISSED'} ${name}: ${figure(value)}${unit} (${relation} ${limit}${unit})`,
  );
  return holds;
}
