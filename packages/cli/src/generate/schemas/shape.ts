export type Scalar = string | number | boolean

/** A method of a Zod schema, with its argument as code. */
export type Check = readonly [method: string, argument: string]

export interface Property {
  /** The API's name for it. */
  readonly key: string
  readonly shape: Shape
  readonly required: boolean
  readonly readOnly?: boolean
  readonly writeOnly?: boolean
  readonly description?: string | undefined
}

export interface ObjectShape {
  readonly kind: 'object'
  readonly properties: readonly Property[]
  /** What the undeclared keys hold, where the description allows them by name. */
  readonly rest?: Shape | undefined
  /** For a value that is sent as it is given, as one in a path is. */
  readonly keepsKeys?: true
}

/** Which ways a schema's values travel. */
export interface Use {
  read: boolean
  written: boolean
  /** In a body that can carry files. */
  uploaded: boolean
}

/** A schema that has a declaration of its own. */
export interface Named {
  /** As the description has it. */
  readonly source: string
  readonly description: string | undefined
  /** Never nullable: its references say that. */
  shape: Shape
  name: string
  readonly use: Use
  /** The name of its type for writing, where that is not `name`. */
  inputName?: string
}

/** What a schema comes to, whichever version of OpenAPI spelled it. */
export type Shape = { readonly nullable?: boolean } & (
  | { readonly kind: 'unknown' | 'null' | 'boolean' | 'file' | 'bytes' }
  | { readonly kind: 'dateTime' | 'dateOnly' | 'unixTime' | 'int64' }
  | { readonly kind: 'decimal'; readonly isNumber?: true }
  | { readonly kind: 'string' | 'number' | 'integer'; readonly checks?: readonly Check[] }
  | {
      readonly kind: 'enum'
      readonly values: readonly Scalar[]
      readonly isOpen?: boolean
      readonly isClosed?: true
    }
  | { readonly kind: 'array' | 'record'; readonly item: Shape }
  | ObjectShape
  | { readonly kind: 'union'; readonly members: readonly Shape[] }
  | { readonly kind: 'named'; readonly named: Named }
)

export const UNKNOWN: Shape = { kind: 'unknown' }

/** The shape behind any names. */
export function bare(shape: Shape): Shape {
  const seen = new Set<Named>()
  while (shape.kind === 'named') {
    if (seen.has(shape.named)) return UNKNOWN
    seen.add(shape.named)
    shape = shape.named.shape
  }
  return shape
}

export function propertiesOf(shape: Shape | undefined): readonly Property[] {
  const own = shape && bare(shape)
  return own?.kind === 'object' ? own.properties : []
}

/** What lies directly inside a shape. It stops at a name. */
export function childrenOf(shape: Shape): readonly Shape[] {
  if (shape.kind === 'array' || shape.kind === 'record') return [shape.item]
  if (shape.kind === 'union') return shape.members
  if (shape.kind !== 'object') return []
  return [...shape.properties.map((property) => property.shape), ...(shape.rest ? [shape.rest] : [])]
}

/** The names that a shape mentions, without looking behind them. */
export function namesIn(shape: Shape, found: Set<Named> = new Set()): Set<Named> {
  if (shape.kind === 'named') found.add(shape.named)
  for (const child of childrenOf(shape)) namesIn(child, found)
  return found
}

export function isSameShape(a: Shape, b: Shape): boolean {
  if (a === b) return true
  if (a.kind === 'named' || b.kind === 'named')
    return a.kind === 'named' && b.kind === 'named' && a.named === b.named
  if (a.kind !== b.kind) return false
  const [inA, inB] = [childrenOf(a), childrenOf(b)]
  const areAlike = (child: Shape, index: number): boolean =>
    !child.nullable === !inB[index]!.nullable && isSameShape(child, inB[index]!)
  return inA.length === inB.length && outline(a) === outline(b) && inA.every(areAlike)
}

/** What sets a shape apart, but for its children and its descriptions. */
function outline(shape: Shape): string {
  if (shape.kind === 'object')
    return JSON.stringify(shape.properties.map(({ key, required }) => [key, required]))
  return JSON.stringify(shape.kind === 'enum' ? shape.values : 'checks' in shape ? shape.checks : undefined)
}

export function isNumber(shape: Shape | undefined): boolean {
  return shape !== undefined && /^(integer|number|int64)$/.test(bare(shape).kind)
}
