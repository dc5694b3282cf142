import { spoken } from '../code/names.ts'
import type { Operation, Parameter } from '../operations/operation.ts'
import { nodeOf } from '../schemas/document.ts'
import { bare, isNumber, type Shape } from '../schemas/shape.ts'
import { factsOf, type Listing } from './lists.ts'

const SIZE =
  /^(per page|page size|pagesize|limit|size|max results|page limit|top|take|count|items per page|per)$/
const TOTAL =
  /^((meta|metadata|pagination|paging|page) )?(total|total (count|items|elements|entries|results|records)|odata count)$/
const AROUND = '((meta|metadata|response metadata|pagination|paging|links|links pages|page info|odata) )?'

export const PAGE: RegExp = /^(page|page (number|num|no|index))$/
export const OFFSET: RegExp = /^(offset|skip|page offset)$/
export const CURSOR: RegExp =
  /^(cursor|after|page token|next token|next page token|marker|continuation( token)?|start cursor|page cursor|pagination token|page|from)$/
export const NEXT_CURSOR: RegExp = new RegExp(
  `^${AROUND}(next( (cursor|page token|token|marker|page))?|continuation token|end cursor)$`,
)
export const NEXT_URL: RegExp = new RegExp(`^${AROUND}next( page)?( (url|uri|link|href))?$`)
export const HAS_MORE: RegExp = new RegExp(`^${AROUND}has (more|next( page)?)$`)

/** What a list's parameters and its envelope say of pages, found by name in any spelling. */
export class Signs {
  readonly operation: Operation
  readonly listing: Listing
  readonly #facts: ReadonlyMap<string, Shape>

  constructor(operation: Operation, listing: Listing) {
    this.operation = operation
    this.listing = listing
    this.#facts = factsOf(listing)
  }

  parameter(name: RegExp, kind?: 'count'): Parameter | undefined {
    return this.operation.query.find(({ key, shape }) => name.test(spoken(key)) && (!kind || isNumber(shape)))
  }

  /** The dotted place of a value in the envelope. */
  fact(name: RegExp, kind?: 'count' | 'text'): string | undefined {
    const fits = (shape: Shape): boolean =>
      !kind || (kind === 'count' ? isNumber(shape) : shape.kind === 'string')
    return [...this.#facts].find(([place, shape]) => name.test(spoken(place)) && fits(shape))?.[0]
  }

  get size(): Parameter | undefined {
    return this.parameter(SIZE, 'count')
  }

  get total(): string | { header: string } | undefined {
    const header = ['x-total-count', 'x-total'].find((name) => this.operation.answers.headers.has(name))
    return this.fact(TOTAL, 'count') ?? (header && { header })
  }

  /** Whether it takes anything that paging is usually done by. */
  get isSuspect(): boolean {
    const names = [
      SIZE,
      PAGE,
      OFFSET,
      CURSOR,
      /^(start|start (at|index)|since|before|starting after|continue)$/,
    ]
    const isSign = ({ key, shape }: Parameter): boolean =>
      names.some((name) => name.test(spoken(key))) && !/^date|Time$/.test(bare(shape).kind)
    return (
      this.operation.query.some(isSign) || [NEXT_URL, NEXT_CURSOR, HAS_MORE].some((name) => this.fact(name))
    )
  }
}

/** The number of the first page, where a parameter's default, minimum or words give it. */
export function firstPageOf({ schema, description = '' }: Parameter): 0 | 1 | undefined {
  const { default: fallback, minimum } = nodeOf(schema)
  const said =
    /\b(0|1|zero|one)[- ](?:based|indexed)|(?:start|begin)(?:s|ing|ning)? (?:at|from|with) (0|1|zero|one)\b/i.exec(
      description,
    )
  const word = said?.[1] ?? said?.[2]
  if (word) return /^(0|zero)$/i.test(word) ? 0 : 1
  // A minimum of 0 is often only that of an unsigned integer.
  return fallback === 0 || fallback === 1 ? fallback : minimum === 1 ? 1 : undefined
}
