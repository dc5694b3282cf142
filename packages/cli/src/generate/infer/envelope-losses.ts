import { type Operation, resultOf } from '../operations/operation.ts'
import type { Findings } from '../schemas/findings.ts'
import { bare, propertiesOf } from '../schemas/shape.ts'
import { whyAbsenceThrows } from './absent-items.ts'
import type { Resource } from './resources.ts'

const MOST_KEYS = 5

/** Reports the valid responses that are not read whole, once an item or a list is taken out of its envelope. */
export function reportEnvelopeLosses(
  operations: readonly Operation[],
  resources: readonly Resource[],
  findings: Findings,
): void {
  const lose = ({ at }: Operation, message: string): void => findings.add('loss', at, 'response', message)
  const lists = new Map(
    operations.flatMap((own) => (own.paging ? [[own, own.paging.options.items] as const] : [])),
  )
  for (const { routes, listing, unwrap } of resources) {
    const { list, delete: _delete, ...onItem } = routes
    for (const operation of Object.values(onItem)) {
      const [only, second] = propertiesOf(resultOf(operation))
      if (only && !second && only.key === unwrap && !only.required)
        lose(operation, `"${unwrap}" is optional, but a response without it has no item, and throws`)
    }
    if (list.paging || list.mayHavePages) continue
    lists.set(list, listing.key)
    const beside = propertiesOf(listing.envelope).filter(({ key }) => key !== listing.key)
    const keys = beside.slice(0, MOST_KEYS).map(({ key }) => `"${key}"`)
    if (keys.length > 0)
      lose(
        list,
        `the list omits what is beside its items, such as ${keys.join(', ')}; $send has the whole body`,
      )
  }
  for (const [list, itemsKey] of lists) {
    const { successes } = list.answers
    if (successes.has('202') && !successes.get('202')) lose(list, 'a 202 has no list, and throws')
    const result = resultOf(list)
    if (result && itemsKey === undefined && /^(unknown|record)$/.test(bare(result).kind))
      lose(list, 'its response has no described keys and is taken for a list, so one without an array throws')
    const fields = propertiesOf(result)
    const other = fields.find(
      ({ key, shape, required }) => key !== itemsKey && required && bare(shape).kind === 'array',
    )
    if (other && fields.some(({ key, required }) => key === itemsKey && !required))
      lose(
        list,
        `"${itemsKey as string}" is optional, but a response with only "${other.key}" throws, as that may be the list`,
      )
    else if (list.paging && result && typeof itemsKey === 'string') {
      const reason = whyAbsenceThrows(list.paging, result, itemsKey)
      if (reason) lose(list, `"${itemsKey}" is optional, but a page without it throws if ${reason}`)
    }
  }
}
