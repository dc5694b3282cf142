import { assertDefinition } from '../errors/assert.ts'

/** Says what a lite client lacks, where `part` is missing. */
export function needs<Part>(part: Part | undefined, feature: string, what: string): Part {
  assertDefinition(part, what, `import ${feature}, and add it to the client's "features"`)
  return part
}
