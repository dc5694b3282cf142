/** A seeded source of choices: the same text gives the same sequence. */
export class Random {
  #state = 2166136261

  constructor(seed: string) {
    for (let index = 0; index < seed.length; index++)
      this.#state = Math.imul(this.#state ^ seed.charCodeAt(index), 16777619)
  }

  /** From 0 up to 1, by Mulberry32. */
  next(): number {
    this.#state = (this.#state + 0x6d2b79f5) | 0
    let mixed = Math.imul(this.#state ^ (this.#state >>> 15), 1 | this.#state)
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32
  }

  integer(least: number, most: number): number {
    return least + Math.floor(this.next() * (most - least + 1))
  }

  chance(probability: number): boolean {
    return this.next() < probability
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.integer(0, choices.length - 1)]!
  }

  /** Up to `count` of the items, in their own order. */
  some<T>(items: readonly T[], count: number): T[] {
    let wanted = count
    return items.filter((_, index) => this.chance(wanted / (items.length - index)) && wanted-- > 0)
  }
}
