// The workloads of Workloads.m3, as one would write them with JavaScript's own library.

const scatter = (i: number): number => ((i % 65521) * (i % 16381)) % 1000003;

export function IntTable(n: number): number {
  const table = new Map<number, number>();
  let sum = 0;
  for (let i = 1; i <= n; i++) {
    const key = scatter(i) >> 3;
    const count = table.get(key) ?? 0;
    table.set(key, count + 1);
    sum += count;
  }
  return sum + table.size;
}

export function TextTable(n: number): number {
  const table = new Map<string, number>();
  let sum = 0;
  for (let i = 1; i <= n; i++) {
    const word = `word${scatter(i) >> 5}`;
    const seen = table.get(word) ?? 0;
    sum += seen;
    table.set(word, seen + 1);
  }
  return sum + table.size;
}

export function Sequence(n: number): number {
  const s: number[] = [];
  let sum = 0;
  for (let i = 1; i <= n; i++) s.push(i % 1000);
  for (let i = 0; i < n; i++) sum += s[i]!;
  while (s.length > 0) sum += s.pop()!;
  return sum;
}

export function ArraySort(n: number): number {
  const a = new Array<number>(n);
  for (let i = 0; i < n; i++) a[i] = scatter(i);
  return a.sort((x, y) => x - y)[Math.floor(n / 3)]!;
}

function listing(n: number): string {
  let text = "";
  for (let i = 1; i <= n; i++) text += `${i} ${scatter(i)}\n`;
  return text;
}

export function Writing(n: number): number {
  const text = listing(n);
  return text.length + text.charCodeAt(n);
}

export function Formatting(n: number): number {
  let sum = 0;
  for (let i = 1; i <= n; i++) {
    sum += (i.toString(16).padEnd(8) + (i / 7).toFixed(2).padStart(10)).charCodeAt(17);
  }
  return sum;
}

export function Lines(n: number): number {
  return listing(n)
    .split("\n")
    .reduce((sum, line) => sum + line.length, 0);
}

export function Numbers(n: number): number {
  return listing(n)
    .split(/\s+/)
    .reduce((sum, word) => sum + Number(word), 0);
}
