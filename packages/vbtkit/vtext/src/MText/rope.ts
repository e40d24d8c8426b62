// Immutable text as an AVL tree of short strings. Each node counts its characters and new-lines.

interface Leaf {
  readonly length: number;
  readonly newlines: number;
  readonly height: 0;
  readonly text: string;
}

interface Branch {
  readonly length: number;
  readonly newlines: number;
  readonly height: number;
  readonly text?: undefined;
  readonly left: Rope;
  readonly right: Rope;
}

export type Rope = Leaf | Branch;

/** An edit copies one leaf and one path, and this keeps the two costs alike. */
const maxLeaf = 512;

export function fromText(text: string): Rope {
  if (text.length <= maxLeaf) return leaf(text, countNewlines(text, text.length));
  const half = text.length >> 1;
  return concat(fromText(text.slice(0, half)), fromText(text.slice(half)));
}

/** `rope` with `text` in place of the characters from `begin` up to `end`. */
export function replace(rope: Rope, begin: number, end: number, text: string): Rope {
  if (begin === 0 && end === rope.length) return fromText(text);
  if (rope.text !== undefined) {
    return fromText(rope.text.slice(0, begin) + text + rope.text.slice(end));
  }
  const { left, right } = rope;
  const seam = left.length;
  if (end <= seam) return concat(replace(left, begin, end, text), right);
  if (begin >= seam) return concat(left, replace(right, begin - seam, end - seam, text));
  return concat(replace(left, begin, seam, text), replace(right, 0, end - seam, ""));
}

/** The characters from `begin` up to `end`. Either may lie outside the rope. */
export function slice(rope: Rope, begin: number, end: number): string {
  if (end <= 0 || begin >= rope.length) return "";
  if (rope.text !== undefined) return rope.text.slice(Math.max(0, begin), end);
  const seam = rope.left.length;
  return slice(rope.left, begin, end) + slice(rope.right, begin - seam, end - seam);
}

/** How many new-lines precede `index`. */
export function newlinesBefore(rope: Rope, index: number): number {
  if (rope.text !== undefined) return countNewlines(rope.text, index);
  const { left, right } = rope;
  if (index <= left.length) return newlinesBefore(left, index);
  return left.newlines + newlinesBefore(right, index - left.length);
}

/** The index after the first `n` new-lines, which must exist. */
export function afterNewlines(rope: Rope, n: number): number {
  if (rope.text !== undefined) {
    let index = 0;
    for (let seen = 0; seen < n; seen++) index = rope.text.indexOf("\n", index) + 1;
    return index;
  }
  const { left, right } = rope;
  if (n <= left.newlines) return afterNewlines(left, n);
  return left.length + afterNewlines(right, n - left.newlines);
}

/** Joins ropes of any heights, in time proportional to the difference. */
function concat(left: Rope, right: Rope): Rope {
  if (left.length === 0) return right;
  if (right.length === 0) return left;
  if (left.text === undefined && left.height > right.height + 1) {
    return balance(left.left, concat(left.right, right));
  }
  if (right.text === undefined && right.height > left.height + 1) {
    return balance(concat(left, right.left), right.right);
  }
  if (left.text !== undefined && right.text !== undefined) {
    const fits = left.length + right.length <= maxLeaf;
    if (fits) return leaf(left.text + right.text, left.newlines + right.newlines);
  }
  return branch(left, right);
}

/** Joins ropes whose heights differ by at most two. */
function balance(left: Rope, right: Rope): Rope {
  if (left.text === undefined && left.height > right.height + 1) {
    const { left: outer, right: inner } = left;
    return inner.text === undefined && inner.height > outer.height
      ? branch(branch(outer, inner.left), branch(inner.right, right))
      : branch(outer, branch(inner, right));
  }
  if (right.text === undefined && right.height > left.height + 1) {
    const { left: inner, right: outer } = right;
    return inner.text === undefined && inner.height > outer.height
      ? branch(branch(left, inner.left), branch(inner.right, outer))
      : branch(branch(left, inner), outer);
  }
  return branch(left, right);
}

function leaf(text: string, newlines: number): Leaf {
  return { length: text.length, newlines, height: 0, text };
}

function branch(left: Rope, right: Rope): Branch {
  return {
    length: left.length + right.length,
    newlines: left.newlines + right.newlines,
    height: Math.max(left.height, right.height) + 1,
    text: undefined,
    left,
    right,
  };
}

function countNewlines(text: string, end: number): number {
  let count = 0;
  for (let i = text.indexOf("\n"); i >= 0 && i < end; i = text.indexOf("\n", i + 1)) count++;
  return count;
}
