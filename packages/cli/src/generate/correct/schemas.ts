import { CliError } from '../../errors.ts'
import { mapValues } from '../../load/tree.ts'
import { fits } from '../choose.ts'
import { type Node, nodeOf } from '../schemas/document.ts'
import { inOrder, type SchemaCorrection } from './corrections.ts'
import { PropertyCorrector } from './properties.ts'
import { correctValue } from './value.ts'

export function schemasOf(document: Node): Node {
  return nodeOf(nodeOf(document.components).schemas)
}

export function matchingSchemas(document: Node, key: string): string[] {
  const all = Object.keys(schemasOf(document))
  const matches = all.includes(key) ? [key] : all.filter((name) => fits(key, name))
  if (matches.length === 0) throw new CliError(`the correction "${key}" matches no schema`)
  return matches
}

/** A copy of the description, with one correction applied to the schemas that `key` names. */
export function correctSchemas(document: Node, key: string, correction: SchemaCorrection): Node {
  const names = new Set(matchingSchemas(document, key))
  const change = (apply: (schema: unknown) => unknown): void => {
    const schemas = mapValues(schemasOf(document), (own, name) => (names.has(name) ? apply(own) : own))
    document = { ...document, components: { ...nodeOf(document.components), schemas } }
  }
  change((schema) => correctValue(document, nodeOf(schema), correction))
  for (const [pattern, own] of inOrder(correction.properties)) {
    const corrector = new PropertyCorrector(document, pattern, own, (name) => names.has(name))
    change((schema) => corrector.correct(schema))
    if (corrector.matches === 0) throw noProperty(key, pattern)
  }
  return document
}

export function noProperty(key: string, pattern: string): CliError {
  return new CliError(
    `the correction "${key}" matches no property "${pattern}". Spell it as the API does, and correct a named schema inside it under that name`,
  )
}
