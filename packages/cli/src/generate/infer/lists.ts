import { type Operation, resultOf } from '../operations/operation.ts'
import {
  bare,
  childrenOf,
  isSameShape,
  type ObjectShape,
  propertiesOf,
  type Property,
  type Shape,
} from '../schemas/shape.ts'

export const USUAL_KEYS: RegExp =
  /^(data|items|results|value|values|entries|hits|records|content|elements|rows|objects)$/i

/** Where an answer holds its list. */
export interface Listing {
  /** The key of the array in its envelope. */
  readonly key: string | undefined
  readonly item: Shape
  readonly envelope: Shape | undefined
}

function itemOf(shape: Shape): Shape | undefined {
  const own = bare(shape)
  return own.kind === 'array' ? own.item : undefined
}

/** The answer's array: itself, or the one in an envelope that leaves no choice. */
export function listingOf(operation: Operation): Listing | undefined {
  const result = resultOf(operation)
  if (
    !result ||
    ![...operation.answers.successes.values()].every(
      (other) => !other || other === result || isSameShape(other, result),
    )
  )
    return undefined
  const item = itemOf(result)
  if (item) return { key: undefined, item, envelope: undefined }
  const arrays = propertiesOf(result).filter(
    ({ shape, key }) => itemOf(shape) && !/^_?(links|errors|warnings|messages|included)$/.test(key),
  )
  const usual = arrays.filter(({ key }) => USUAL_KEYS.test(key))
  const [only, second] = usual.length > 0 ? usual : arrays
  // An item that has a list among its fields is no envelope.
  if (
    !only ||
    second ||
    (usual.length === 0 && propertiesOf(result).some(({ key }) => /^(id|name|uuid|sha)$/i.test(key)))
  )
    return undefined
  return { key: only.key, item: itemOf(only.shape)!, envelope: result }
}

/** The plain values of an envelope, three keys deep at most. The key of each is its dotted place. */
export function factsOf({ envelope }: Listing): Property[] {
  const facts: Property[] = []
  const visit = (shape: Shape, path: readonly string[], depth: number, description?: string): void => {
    const own = bare(shape)
    if (depth > 5 || path.length > 3) return
    if (own.kind === 'union') for (const member of own.members) visit(member, path, depth + 1, description)
    else if (own.kind === 'object')
      for (const inner of own.properties)
        visit(inner.shape, [...path, inner.key], depth + 1, inner.description)
    else if (own.kind !== 'array' && path.length > 0)
      facts.push({ key: path.join('.'), shape: own, required: false, description })
  }
  if (envelope) visit(envelope, [], 0)
  return facts
}

/** Whether the answer has an array somewhere near its top, or is not described at all. */
export function mayHoldList(operation: Operation): boolean {
  const holds = (shape: Shape, depth: number): boolean => {
    const own = bare(shape)
    return own.kind === 'array' || (depth > 0 && childrenOf(own).some((child) => holds(child, depth - 1)))
  }
  const result = resultOf(operation)
  const isOpen =
    !result ||
    /^(unknown|record)$/.test(bare(result).kind) ||
    (bare(result) as ObjectShape).rest !== undefined
  return isOpen || holds(result, 2)
}
