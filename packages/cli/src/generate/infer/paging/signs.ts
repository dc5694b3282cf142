import type { Operation } from '../../operations/operation.ts'
import { bare, isNumber, propertiesOf, type Property } from '../../schemas/shape.ts'
import { factsOf, type Listing } from '../lists.ts'
import { type Input, inputsOf, type Place, takesNumber } from './inputs.ts'
import {
  CURSOR,
  HAS_MORE,
  NEXT_CURSOR,
  NEXT_URL,
  OFFSET,
  OTHER_SIZE,
  PAGE,
  SIZE,
  TOTAL,
  TOTAL_HEADER,
  wordsIn,
} from './names.ts'

/** Words by which a count is not that of the whole list. */
const INEXACT = /estimat|approx|\b(in|on) (this|the current) (page|response)\b|\bof pages/i

/** What a list's parameters and its envelope say of pages, found by name in any spelling. */
export class Signs {
  readonly operation: Operation
  readonly listing: Listing
  readonly inputs: readonly Input[]
  readonly #facts: readonly (Property & { readonly words: string })[]

  constructor(operation: Operation, listing: Listing) {
    this.operation = operation
    this.listing = listing
    this.inputs = inputsOf(operation)
    // Beside a nested list, a value is named as it would be at the top.
    const parent = listing.key?.replace(/[^.]*$/, '') ?? ''
    this.#facts = factsOf(listing).map((own) => ({
      ...own,
      words: wordsIn(own.key.startsWith(parent) ? own.key.slice(parent.length) : own.key),
    }))
  }

  parameter(name: RegExp, kind?: 'count', place?: Place): Input | undefined {
    const matches = this.inputs.filter(
      (own) => name.test(own.words) && (!place || own.place === place) && (!kind || takesNumber(own)),
    )
    return matches.find(({ description }) => !description?.includes('@deprecated')) ?? matches[0]
  }

  /** The dotted place of a value in the envelope. */
  fact(name: RegExp, kind?: 'count' | 'text' | 'flag'): string | undefined {
    const fits = ({ key, shape, description = '' }: Property): boolean => {
      // These count pages in one API, and items in another.
      if (/page_?total$|page\.count$/i.test(key)) return false
      if (kind === 'count') return isNumber(shape) && (name !== TOTAL || !INEXACT.test(description))
      if (kind === 'flag') return shape.kind === 'boolean'
      return kind ? /^(string|unknown)$/.test(shape.kind) : shape.kind !== 'boolean'
    }
    return this.#facts.find((own) => name.test(own.words) && fits(own))?.key
  }

  /** The key of a value at the top of the envelope, which may be an object. */
  object(name: RegExp): string | undefined {
    return propertiesOf(this.listing.envelope).find(({ key }) => name.test(wordsIn(key)))?.key
  }

  /** What the description says of a value in the envelope. */
  wordsOn(place: string): string {
    return this.#facts.find(({ key }) => key === place)?.description ?? ''
  }

  header(name: RegExp): { header: string } | undefined {
    const header = [...this.operation.answers.headers].find((own) => name.test(own))
    return header === undefined ? undefined : { header }
  }

  /** The page size, where it travels with the position. */
  size(place: Place = 'query'): string | undefined {
    const other = this.parameter(OTHER_SIZE, 'count', place)
    // A bare "max" or "number" is often a filter.
    const isSize =
      other &&
      (!/^(max|number)$/.test(other.words) || /number of|how many|\bper page/i.test(other.description ?? ''))
    return (this.parameter(SIZE, 'count', place) ?? (isSize ? other : undefined))?.key
  }

  get total(): string | { header: string } | undefined {
    return this.fact(TOTAL, 'count') ?? this.header(TOTAL_HEADER)
  }

  get hasMore(): string | undefined {
    return this.fact(HAS_MORE, 'flag')
  }

  /** Whether it takes anything that paging is usually done by. */
  get isSuspect(): boolean {
    const names = [SIZE, PAGE, OFFSET, CURSOR, /^(start|from|since|before|starting after|continue)$/]
    const isSign = ({ words, shape }: Input): boolean =>
      names.some((name) => name.test(words)) && !/^date|Time$/.test(bare(shape).kind)
    return this.inputs.some(isSign) || Boolean(this.hasMore ?? this.fact(NEXT_URL) ?? this.fact(NEXT_CURSOR))
  }
}
