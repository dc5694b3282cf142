/** Any store takes a body of this size, so its refusal has another cause. */
const ALWAYS_FITS = 64 * 1024
/** Not for ever, since the cause may have been an outage. */
const REMEMBERED_FOR = 10 * 60 * 1000

/**
 * Learns which entries are too large for a store. A refusal cannot be told from a lost connection, and so empties the
 * cache; without this, each read of one large answer would do so again.
 */
export class SizeLimit {
  #limit = Infinity
  #until = 0

  allows(size: number): boolean {
    return size < this.#limit || Date.now() >= this.#until
  }

  refused(size: number): void {
    if (size <= ALWAYS_FITS || !this.allows(size)) return
    // With a margin, since the next answer may be a little shorter.
    this.#limit = Math.max(ALWAYS_FITS + 1, size / 2)
    this.#until = Date.now() + REMEMBERED_FOR
  }
}
