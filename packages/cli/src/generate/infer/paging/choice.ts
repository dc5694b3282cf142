import { type Operation, resultOf } from '../../operations/operation.ts'
import { bare, propertiesOf, type Property, type Shape, UNKNOWN } from '../../schemas/shape.ts'
import { type Listing, listingOf } from '../lists.ts'
import { inputsOf, type Place, takeInputs } from './inputs.ts'
import { pagedListingOf } from './paged-listing.ts'

/** A style of `paginate` with its options, of which some name parameters. */
export interface PagingChoice {
  readonly style: string
  readonly [option: string]: unknown
}

/** Gives an operation its pagination. The result depends on nothing but the choice, whoever made it. */
export function applyChoice(operation: Operation, { style, ...given }: PagingChoice): void {
  const listing = listingFor(operation, given)
  const place = (given.in ?? 'query') as Place
  const size = inputsOf(operation).find(
    (own) => own.place === place && own.key === (given.size ?? given.limit),
  )
  const { maximum, default: usual } = size?.schema ?? {}
  const most = Number.isInteger(maximum) && (maximum as number) >= 1 ? (maximum as number) : Infinity
  const options: Record<string, unknown> = {
    items: listing?.key,
    maxSize: most < 100_000 ? most : undefined,
    defaultSize: size?.required ? Math.max(1, Math.min(Math.trunc(Number(usual)) || 20, most)) : undefined,
    ...given,
  }
  const valuesOf = (...names: string[]): Set<unknown> => new Set(names.map((name) => options[name]))
  takeInputs(operation, place, valuesOf('page', 'size', 'offset', 'limit', 'cursor'))
  const told = valuesOf('items', 'next', 'total', 'hasMore', 'pageCount')
  const others = beside(listing?.envelope, told, String(options.items), '')
  operation.paging = {
    style,
    options,
    list: { kind: 'array', item: listing?.item ?? UNKNOWN },
    meta: others.length > 0 ? { kind: 'object', properties: others } : undefined,
  }
}

function listingFor(
  operation: Operation,
  { items, confirm }: Readonly<Record<string, unknown>>,
): Listing | undefined {
  const found = confirm ? pagedListingOf(operation) : listingOf(operation)
  if (typeof items !== 'string' || items === found?.key) return found
  const envelope = resultOf(operation)
  const array = items
    .split('.')
    .reduce((shape, key) => propertiesOf(shape).find((own) => own.key === key)?.shape, envelope)
  const own = array && bare(array)
  return { key: items, item: own?.kind === 'array' ? own.item : UNKNOWN, envelope }
}

/** The keys that a page does not show in another way. They are optional, since an empty page may come without them. */
function beside(
  shape: Shape | undefined,
  told: ReadonlySet<unknown>,
  items: string,
  prefix: string,
): Property[] {
  return propertiesOf(shape).flatMap((own): Property[] => {
    const place = prefix + own.key
    if (told.has(place)) return []
    if (!items.startsWith(`${place}.`)) return [{ ...own, required: false }]
    const properties = beside(own.shape, told, items, `${place}.`)
    return properties.length > 0
      ? [{ ...own, required: false, shape: { kind: 'object', properties, nullable: true } }]
      : []
  })
}
