import { DefinitionError } from '../errors/errors.ts'

/** How the API spells a name that the app writes in camelCase. */
export type Naming = 'snake_case' | 'kebab-case' | 'PascalCase' | 'camelCase' | ((name: string) => string)

function separateWords(name: string, separator: string): string {
  return name.replace(/([a-z\d](?=[A-Z])|[A-Z](?=[A-Z][a-z]{2}))/g, `$1${separator}`).toLowerCase()
}

const NAMINGS: Record<string, (name: string) => string> = {
  snake_case: (name) => separateWords(name, '_'),
  'kebab-case': (name) => separateWords(name, '-'),
  PascalCase: (name) => name.charAt(0).toUpperCase() + name.slice(1),
  camelCase: (name) => name.replace(/([a-z\d])_([a-z\d])/g, (_, a: string, b: string) => a + b.toUpperCase()),
}

export function toRenamer(naming: Naming | undefined, place: string): (name: string) => string {
  if (naming === undefined) return (name) => name
  if (typeof naming === 'function') return naming
  if (Object.hasOwn(NAMINGS, naming)) return NAMINGS[naming]!
  throw new DefinitionError(
    `${place}: "naming" must be a function or one of ${Object.keys(NAMINGS).join(', ')}`,
  )
}
