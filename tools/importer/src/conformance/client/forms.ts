import type { Json } from '../description.ts'

/**
 * The generated operation with this dotted name, and then its other forms, such as a stream or a PDF. Those stand
 * beside it, have its method and path, and are not among the `named` operations of the report.
 */
export function formsOf(api: Json, name: string, named: ReadonlySet<string>): Json[] {
  const parts = name.split('.')
  const key = parts.pop()!
  // Reading `api.$api.operations` would build every operation.
  const parent = parts.reduce((member, part) => member?.$members?.[part], {
    $members: api.$api.members,
  } as Json)
  const siblings = parent?.$members ?? parent?.$model?.operations ?? {}
  const operationAt = (own: string): Json => (parent?.$model ? siblings[own] : siblings[own]?.$operation)
  const usual = operationAt(key)
  if (!usual) return []
  const others = Object.keys(siblings)
    .filter((own) => (own.startsWith(key) || own === 'watch') && !named.has([...parts, own].join('.')))
    .map(operationAt)
    .filter((own) => own?.method === usual.method && own.template.source === usual.template.source)
  return [usual, ...others]
}

/** The parameters that choose between an operation's forms, as `stream` and `watch` do. The method sets them. */
export function switchesOf(forms: readonly Json[]): string[] {
  return forms
    .flatMap(({ fixedBody, settings }) => [fixedBody, ...settings.map((own: Json) => own.defaultQuery)])
    .flatMap((values) => Object.keys(values ?? {}))
}
