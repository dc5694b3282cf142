import { createHash } from 'node:crypto'

/** Numbers from 0 up to 1, the same for the same `seed`. */
export function seeded(...seed: (string | number)[]): () => number {
  let state = createHash('sha256').update(seed.join()).digest().readUInt32BE() || 1
  return () => {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    return (state >>> 0) / 2 ** 32
  }
}
