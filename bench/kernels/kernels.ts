// The workloads of Kernels.m3 as a JavaScript programmer would write them: with plain numbers and
// no checks.

export function recursion(n: number): number {
  return n < 2 ? n : recursion(n - 1) + recursion(n - 2);
}

export function sieve(n: number): number {
  const composite = new Uint8Array(n + 1);
  let count = 0;
  for (let i = 2; i <= n; i++) {
    if (composite[i]) continue;
    count++;
    for (let j = i + i; j <= n; j += i) composite[j] = 1;
  }
  return count;
}

type Body = Record<"x" | "y" | "z" | "vx" | "vy" | "vz" | "mass", number>;

function advance(bodies: Body[], dt: number): void {
  for (let i = 0; i < bodies.length; i++) {
    const a = bodies[i]!;
    for (let j = i + 1; j < bodies.length; j++) {
      const b = bodies[j]!;
      const dx = a.x - b.x;
      const dy = a.y - b.y;
      const dz = a.z - b.z;
      const square = dx * dx + dy * dy + dz * dz + 0.01;
      const pull = dt / (square * Math.sqrt(square));
      a.vx -= dx * b.mass * pull;
      a.vy -= dy * b.mass * pull;
      a.vz -= dz * b.mass * pull;
      b.vx += dx * a.mass * pull;
      b.vy += dy * a.mass * pull;
      b.vz += dz * a.mass * pull;
    }
  }
  for (const a of bodies) {
    a.x += dt * a.vx;
    a.y += dt * a.vy;
    a.z += dt * a.vz;
  }
}

export function nBody(steps: number): number {
  const bodies: Body[] = [];
  for (let k = 0.5; k < 5; k++) {
    bodies.push({ x: k, y: k * k, z: -k, vx: 0.1 * k, vy: -0.1, vz: 0.2, mass: 1 / k });
  }
  for (let step = 0; step < steps; step++) advance(bodies, 0.001);
  return Math.floor(bodies[0]!.x * 1e6);
}

export function matrix(n: number): number {
  const grid = (): Float64Array[] => Array.from({ length: n }, () => new Float64Array(n));
  const a = grid();
  const b = grid();
  const c = grid();
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      a[i]![j] = i + j;
      b[i]![j] = i - j;
    }
  }
  for (let i = 0; i < n; i++) {
    const row = a[i]!;
    for (let j = 0; j < n; j++) {
      let sum = 0;
      for (let k = 0; k < n; k++) sum += row[k]! * b[k]![j]!;
      c[i]![j] = sum;
    }
  }
  return Math.floor(c[n - 1]![1]!);
}

interface Tree {
  left: Tree | null;
  right: Tree | null;
}

function grow(depth: number): Tree {
  if (depth === 0) return { left: null, right: null };
  return { left: grow(depth - 1), right: grow(depth - 1) };
}

function count(tree: Tree): number {
  return tree.left === null ? 1 : 1 + count(tree.left) + count(tree.right!);
}

export function trees(depth: number): number {
  let total = 0;
  for (let round = 0; round < 100; round++) total += count(grow(depth));
  return total;
}

function nextRandom(seed: number): number {
  return (Math.imul(seed, 1103515245) + 12345) & 0x3fffffff;
}

function quicksort(a: number[], low: number, high: number): void {
  const pivot = a[(low + high) >> 1]!;
  let i = low;
  let j = high;
  while (i <= j) {
    while (a[i]! < pivot) i++;
    while (a[j]! > pivot) j--;
    if (i <= j) {
      const t = a[i]!;
      a[i++] = a[j]!;
      a[j--] = t;
    }
  }
  if (low < j) quicksort(a, low, j);
  if (i < high) quicksort(a, i, high);
}

export function sort(n: number): number {
  const a = new Array<number>(n);
  for (let i = 0, seed = 1; i < n; i++) a[i] = seed = nextRandom(seed);
  quicksort(a, 0, n - 1);
  return a[Math.floor(n / 3)]!;
}

interface Entry {
  key: number;
  count: number;
  next: Entry | null;
}

class Table {
  buckets = new Array<Entry | null>(16381).fill(null);
  size = 0;

  tally(key: number): number {
    const slot = ((Math.imul(key, 40503) & 0x3fffffff) >> 7) % this.buckets.length;
    let entry = this.buckets[slot] as Entry | null;
    while (entry !== null && entry.key !== key) entry = entry.next;
    if (entry === null) {
      entry = this.buckets[slot] = { key, count: 0, next: this.buckets[slot] as Entry | null };
      this.size++;
    }
    return ++entry.count;
  }
}

export function hash(n: number): number {
  const table = new Table();
  let sum = 0;
  for (let i = 0, seed = 1; i < n; i++) {
    seed = nextRandom(seed);
    sum += table.tally(seed >> 15);
  }
  return sum + table.size;
}

export function texts(n: number): number {
  let sum = 0;
  for (let i = 1; i <= n; i++) {
    let line = "";
    for (let j = 0; j < 20; j++) line += `${String.fromCharCode(97 + j)}=${i + j}, `;
    for (let k = 0; k < line.length; k++) sum += line.charCodeAt(k);
  }
  return sum;
}
