import { CliError } from '../errors.ts'
import { camelCase } from './code/names.ts'
import type { Declared } from './operations/read-operations.ts'

export interface Choice {
  /** Only operations with one of these tags. */
  readonly tags?: readonly string[] | undefined
  /** Each is an `operationId`, a path or `METHOD /path`, in which `*` stands for any text. */
  readonly include?: readonly string[] | undefined
  readonly exclude?: readonly string[] | undefined
}

/** Without a regular expression, so that no pattern can take long. */
export function fits(pattern: string, text: string): boolean {
  const [first, ...parts] = pattern.split('*') as [string, ...string[]]
  const last = parts.pop()
  if (last === undefined || !text.startsWith(first)) return text === pattern
  let from = first.length
  for (const part of parts) {
    const at = text.indexOf(part, from)
    if (at === -1) return false
    from = at + part.length
  }
  return text.length - last.length >= from && text.endsWith(last)
}

export function fitsOperation(pattern: string, { id = '', at, sourcePath }: Declared): boolean {
  return [id, at, sourcePath].some((text) => fits(pattern, text))
}

/** The operations to import: those of any tag or `include`, or else all, without the excluded. */
export function choose(
  all: readonly Declared[],
  { tags = [], include = [], exclude = [] }: Choice,
): Declared[] {
  const matching = (
    option: string,
    values: readonly string[],
    test: (value: string, operation: Declared) => boolean,
  ): Declared[] =>
    values.flatMap((value) => {
      const found = all.filter((operation) => test(value, operation))
      if (found.length === 0) throw new CliError(`--${option} "${value}" matches no operation`)
      return found
    })
  const byTag = (tag: string, operation: Declared): boolean =>
    (operation.tags.length > 0 ? operation.tags : operation.sourcePath.split('/').slice(1, 3)).some(
      (own) => own === tag || (camelCase(tag) !== '' && camelCase(own) === camelCase(tag)),
    )
  const wanted = new Set([...matching('tag', tags, byTag), ...matching('include', include, fitsOperation)])
  const unwanted = new Set(matching('exclude', exclude, fitsOperation))
  const chosen = all.filter(
    (operation) => (wanted.size === 0 || wanted.has(operation)) && !unwanted.has(operation),
  )
  if (chosen.length === 0)
    throw new CliError(
      all.length === 0 ? 'the description has no operations under "paths"' : 'every operation is excluded',
    )
  return chosen
}
