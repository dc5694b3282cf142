import type { Node } from '../schemas/document.ts'
import type { Reading } from './reading.ts'

interface PlainPath {
  readonly template: string
  /** The path's parameters, by name. */
  readonly inPath: ReadonlyMap<string, Node>
}

/** Turns RFC 6570's `{;color}` and `{.color}` into `{color}`, with the style that means the same in OpenAPI. */
export function withoutOperators(
  { findings }: Reading,
  path: string,
  parameters: readonly Node[],
  at: string,
): PlainPath {
  const inPath = new Map(parameters.filter((own) => own.in === 'path').map((own) => [String(own.name), own]))
  const template = path.replace(/\{([;./?&])([^{}]+)\}/g, (whole, operator: string, rest: string) => {
    const name = rest.replace(/\*$/, '')
    // The sign is then part of the parameter's name.
    if (inPath.has(operator + rest) && !inPath.has(name)) return whole
    if (!/[;.]/.test(operator) || /[,:]/.test(name)) {
      findings.add(
        'loss',
        at,
        'path',
        `the template ${whole} is not expanded, and is taken for one plain value`,
      )
      return whole
    }
    const declared = inPath.get(name) ?? { name, in: 'path', schema: { type: 'string' } }
    const style = operator === ';' ? 'matrix' : 'label'
    inPath.set(name, { ...declared, style, explode: name !== rest || declared.explode })
    return `{${name}}`
  })
  return { template, inPath }
}
