import type { Paging } from '../operations/operation.ts'
import { mayBeList } from '../operations/styles.ts'
import { propertiesOf, type Shape } from '../schemas/shape.ts'

/** The keys for which the client takes a body without its array for a failure. */
const COMPLAINT = /^(errors?|error_?(code|message|description)|message|detail|fault|exception)$/i
const DEEPEST = 3

/** The client takes a page without its array for an empty one, unless the rest of it says otherwise. Tells what may. */
export function whyAbsenceThrows({ options }: Paging, envelope: Shape, items: string): string | undefined {
  if (!isOptional(envelope, items.split('.'))) return undefined
  const other = suspectIn(envelope, items, '', DEEPEST)
  if (other) return `it has "${other}", as that may be the data or a failure`
  return options.total !== undefined ? 'its total says that there are items' : undefined
}

function isOptional(shape: Shape, [key, ...rest]: readonly string[]): boolean {
  const property = propertiesOf(shape).find((own) => own.key === key)
  return property !== undefined && (!property.required || isOptional(property.shape, rest))
}

function suspectIn(parent: Shape, items: string, prefix: string, depth: number): string | undefined {
  for (const { key, shape } of depth > 0 ? propertiesOf(parent) : []) {
    const place = prefix + key
    if (place === items) continue
    if (key === 'id' || COMPLAINT.test(key) || mayBeList(shape)) return place
    const inner = suspectIn(shape, items, `${place}.`, depth - 1)
    if (inner) return inner
  }
  return undefined
}
