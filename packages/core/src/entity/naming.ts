import { DefinitionError } from '../errors/errors.ts'

/** How the API spells a name that the app writes in camelCase. */
export type Naming = 'snake_case' | 'kebab-case' | 'PascalCase' | 'camelCase' | ((name: string) => string)

/** Remembers each name, as those of a large definition repeat. */
function separating(separator: string): (name: string) => string {
  const known = new Map<string, string>()
  return (name) => {
    let key = known.get(name)
    if (key === undefined) {
      key = name.replace(/([a-z\d](?=[A-Z])|[A-Z](?=[A-Z][a-z]{2}))/g, `$1${separator}`).toLowerCase()
      // The names in a query may be a user's.
      if (known.size < 10_000 && name.length < 100) known.set(name, key)
    }
    return key
  }
}

const NAMINGS: Record<string, (name: string) => string> = {
  snake_case: /* @__PURE__ */ separating('_'),
  'kebab-case': /* @__PURE__ */ separating('-'),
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

/** A name without what the namings vary, so that `due_date` equals `dueDate`. */
export function letters(name: string): string {
  return name.replace(/[-_\s]/g, '').toLowerCase()
}
