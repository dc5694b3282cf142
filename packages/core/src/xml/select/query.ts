import { RestwrightError } from '../../errors/errors.ts'

/** `firstOrFail` or `sole` found nothing, or `sole` found more than one. */
export class XmlMatchError extends RestwrightError {
  protected static override readonly $name = 'XmlMatchError'
  override readonly code = 'XML_MATCH'
  readonly found: 'none' | 'several'

  constructor(query: string, found: 'none' | 'several') {
    super(`${found === 'none' ? 'nothing' : 'more than one node'} in the XML matches "${query}"`)
    this.found = found
  }
}

/** Nothing is read until one of these is called. */
export interface XmlQuery<T> {
  /** The first match, or `undefined`. */
  first(): Promise<T | undefined>
  /** The first match, or an `XmlMatchError`. */
  firstOrFail(): Promise<T>
  /** The only match, or an `XmlMatchError`. */
  sole(): Promise<T>
  /** Every match, in document order. */
  get(): Promise<T[]>
}

/** A query that `for await` can also walk, without holding the document. */
export interface XmlPathQuery<T> extends XmlQuery<T>, AsyncIterable<T> {}

/** Matches come in batches, because a generator's step for each one would cost more than parsing it. */
type Batches<T> = () => AsyncGenerator<T[], void>

export function createQuery<T>(label: string, batches: Batches<T>): XmlQuery<T> {
  async function take(count: number): Promise<T[]> {
    const taken: T[] = []
    for await (const batch of batches()) {
      for (const match of batch) if (taken.push(match) === count) return taken
    }
    return taken
  }
  async function one(count: number): Promise<T> {
    const taken = await take(count)
    if (taken.length !== 1) throw new XmlMatchError(label, taken.length === 0 ? 'none' : 'several')
    return taken[0]!
  }
  return {
    first: async () => (await take(1))[0],
    firstOrFail: () => one(1),
    sole: () => one(2),
    get: () => take(Infinity),
  }
}

export function createPathQuery<T>(label: string, batches: Batches<T>): XmlPathQuery<T> {
  return { ...createQuery(label, batches), [Symbol.asyncIterator]: () => flatten(batches()) }
}

function flatten<T>(batches: AsyncGenerator<T[], void>): AsyncIterator<T> {
  let batch: T[] = []
  let index = 0
  let refilling: Promise<boolean> | undefined
  async function refill(): Promise<boolean> {
    const { done, value } = await batches.next().finally(() => (refilling = undefined))
    batch = value ?? []
    index = 0
    return !done
  }
  function next(): Promise<IteratorResult<T>> {
    if (index < batch.length) return Promise.resolve({ done: false, value: batch[index++]! })
    return (refilling ??= refill()).then((more) => (more ? next() : { done: true, value: undefined }))
  }
  return {
    next,
    async return() {
      batch = []
      await batches.return()
      return { done: true, value: undefined }
    },
  }
}
