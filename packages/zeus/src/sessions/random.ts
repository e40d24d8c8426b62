/** Numbers in [0, 1) that depend only on `seed`, so that a lesson can be repeated. */
export function randomFrom(seed: number): () => number {
  let count = Math.imul(seed, 0x2c1b3c6d);
  return () => {
    let x = (count = (count + 0x9e3779b9) | 0);
    x = Math.imul(x ^ (x >>> 16), 0x21f0aaad);
    x = Math.imul(x ^ (x >>> 15), 0x735a2d97);
    return ((x ^ (x >>> 15)) >>> 0) / 2 ** 32;
  };
}
