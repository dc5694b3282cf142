import type { Node } from '../schemas/document.ts'
import { bare, type Shape } from '../schemas/shape.ts'

/** A value of `queryStyle.each`. */
export type QueryStyle = string | { readonly arrays?: string | undefined; readonly objects?: string }

/** A value of `paramStyle`. */
export interface ParamStyle {
  readonly separator?: string
  readonly pairs?: true
}

const SEPARATED: Readonly<Record<string, string>> = {
  spaceDelimited: 'space',
  pipeDelimited: 'pipe',
  form: 'comma',
}

function mayBe(shape: Shape, kinds: RegExp): boolean {
  const own = bare(shape)
  return (own.kind === 'union' ? own.members.map(bare) : [own]).some(({ kind }) => kinds.test(kind))
}

export const mayBeList = (shape: Shape): boolean => mayBe(shape, /^array$/)
export const mayBeObject = (shape: Shape): boolean => mayBe(shape, /^(object|record)$/)

/** How `queryStyle.each` says what `style` and `explode` do. `undefined` is the client's default. */
export function queryStyleOf(
  { style = 'form', explode = style === 'form' }: Node,
  shape: Shape,
): QueryStyle | undefined {
  if (style === 'deepObject') return 'indices'
  const separator = !explode && Object.hasOwn(SEPARATED, String(style)) ? SEPARATED[String(style)] : undefined
  const arrays = mayBeList(shape) ? separator : undefined
  // A value without a type may be an object too.
  return mayBe(shape, /^(object|record|unknown)$/) ? { arrays, objects: separator ?? 'spread' } : arrays
}

/** The loss for an object that has no stated style, where brackets are the likelier meaning. */
export function sentInBrackets(name: string): string {
  return `"${name}" is sent as ${name}[key]=value, although its default style has bare keys`
}

/** The fixed text before a value in a path, and how the parts of a list or an object are joined there or in a header. */
export function paramStyleOf(
  { name, style = 'simple', explode }: Node,
  shape: Shape,
): { prefix: string; style: ParamStyle | undefined } {
  const isExploded = explode === true && (mayBeList(shape) || mayBeObject(shape))
  const pairs = isExploded && mayBeObject(shape) ? true : undefined
  const matrix = pairs ? ';' : `;${encodeURIComponent(String(name))}=`
  const prefix = style === 'matrix' ? matrix : style === 'label' ? '.' : ''
  const separator = (isExploded && prefix) || undefined
  return { prefix, style: (separator ?? pairs) ? { separator, pairs } : undefined }
}
