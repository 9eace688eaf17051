/** Text as inline code, whatever it holds. */
export function code(text: string): string {
  const line = text.replace(/\s+/g, ' ');
  const short = line.length > 160 ? `${line.slice(0, 160)}…` : line;
  return short.includes('`') ? `\`\` ${short} \`\`` : `\`${short}\``;
}

const LISTED = 12;

/** "`a`, `b` and `c`". */
export function list(names: string[], last = 'and'): string {
  const all = [...new Set(names)].map(code);
  if (all.length > LISTED) return `${all.slice(0, LISTED).join(', ')} and ${all.length - LISTED} more`;
  return all.length > 1 ? `${all.slice(0, -1).join(', ')} ${last} ${all.at(-1)}` : (all[0] ?? '');
}

/** The sentences that there are, as one text. */
export function sentences(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}

/** A type in the planner's spelling, as it is written in SQL. */
export function plainType(type: string): string {
  return type
    .replace(/VARCHAR\(2147483647\)|^CHARACTER$/g, 'STRING')
    .replace(/ CHARACTER SET "[^"]*"| \*(ROW|PROC)TIME\*| NOT NULL/g, '')
    .replace(/\bINTEGER\b/g, 'INT')
    .replace(/^(.+) (ARRAY|MULTISET)$/, '$2<$1>');
}

/** The candidate that a name is most likely a slip for, if any is close. */
export function nearest(name: string, candidates: string[]): string | undefined {
  let best: string | undefined;
  let allowed = Math.min(3, Math.floor((name.length + 1) / 4) || (name.length > 1 ? 1 : 0));
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) > allowed) continue;
    const apart = distance(name.toLowerCase(), candidate.toLowerCase());
    if (apart <= allowed) [best, allowed] = [candidate, apart - 1];
  }
  return best;
}

/** The fewest insertions, deletions, changes and swaps of neighbours that turn one text into the other. */
function distance(a: string, b: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const swap = swapped ? (twoBack[j - 2] ?? 0) + 1 : Infinity;
      const change = (previous[j - 1] ?? 0) + Number(a[i - 1] !== b[j - 1]);
      row.push(Math.min(swap, change, (previous[j] ?? 0) + 1, (row[j - 1] ?? 0) + 1));
    }
    [twoBack, previous] = [previous, row];
  }
  return previous[b.length] ?? 0;
}
