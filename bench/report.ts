export function percentile(values: number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.ceil(share * sorted.length) - 1)] ?? NaN;
}

export const median = (values: number[]): number => percentile(values, 0.5);

const show = (values: number[]): string =>
  `${median(values).toFixed(0)}${values.length >= 20 ? ` (${percentile(values, 0.95).toFixed(0)})` : ''}`;

export function printHeader(): void {
  console.log('Times are in ms: the median, and in brackets the 95th percentile.\n');
  console.log('| Measure | Ours | Against | Ratio | Target | |\n| --- | --- | --- | --- | --- | --- |');
}

export function printRow(
  measure: string,
  ours: string,
  against: string,
  ratio: string,
  target: string,
  met: boolean,
): void {
  console.log(`| ${[measure, ours, against, ratio, target, met ? 'met' : 'missed'].join(' | ')} |`);
}

/** A row whose target is a ratio of medians. */
export function printRatio(measure: string, ours: number[], against: number[], target: number): void {
  const ratio = median(ours) / median(against);
  printRow(measure, show(ours), show(against), ratio.toFixed(2), target.toFixed(2), ratio <= target);
}

export async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export async function repeat<T>(times: number, work: () => Promise<T>): Promise<T[]> {
  const results: T[] = [];
  while (results.length < times) results.push(await work());
  return results;
}
