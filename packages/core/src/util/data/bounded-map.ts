interface Link<Value> {
  readonly key: string
  readonly value: Value
  readonly weight: number
  older: Link<Value> | undefined
  newer: Link<Value> | undefined
}

/** Drops the least recently used values past a total weight. A library for this would cost 5 kB in browsers. */
export class BoundedMap<Value> {
  readonly #links = new Map<string, Link<Value>>()
  readonly #capacity: number
  #weight = 0
  #oldest: Link<Value> | undefined
  #newest: Link<Value> | undefined

  constructor(capacity: number) {
    this.#capacity = capacity
  }

  get(key: string): Value | undefined {
    const link = this.#links.get(key)
    if (link !== undefined && link !== this.#newest) {
      this.#unlink(link)
      this.#append(link)
    }
    return link?.value
  }

  set(key: string, value: Value, weight = 1): void {
    if (weight > this.#capacity) return this.delete(key)
    // Replaced in place: in V8, a key that is deleted and added over and over gets slower with the Map's size.
    this.#unlink(this.#links.get(key))
    const link = { key, value, weight, older: undefined, newer: undefined }
    this.#links.set(key, link)
    this.#append(link)
    while (this.#weight > this.#capacity) this.delete(this.#oldest!.key)
  }

  delete(key: string): void {
    this.#unlink(this.#links.get(key))
    this.#links.delete(key)
  }

  #unlink(link: Link<Value> | undefined): void {
    if (link === undefined) return
    const { older, newer } = link
    this.#weight -= link.weight
    if (older) older.newer = newer
    else this.#oldest = newer
    if (newer) newer.older = older
    else this.#newest = older
  }

  #append(link: Link<Value>): void {
    this.#weight += link.weight
    link.older = this.#newest
    link.newer = undefined
    if (this.#newest) this.#newest.newer = link
    else this.#oldest = link
    this.#newest = link
  }
}
