import { SchemaError } from '../../errors/errors.ts'
import type { Operation, OperationInput } from '../../model/operation.ts'
import { capturing, climbs, isAbsoluteUrl, type PathTemplate, readParams } from '../../paths/path-template.ts'
import { parseBaseUrl, parseUrl } from '../../pipeline/request/address.ts'

/**
 * The input by which `operation` reads what a URL in a payload points to. The URL itself is never requested, so it
 * cannot lead to another origin or another path.
 */
export function inputOfUrl(
  baseUrls: readonly string[],
  operation: Operation,
  field: string,
  text: unknown,
): OperationInput {
  for (const baseUrl of baseUrls) {
    const { origin, prefix } = parseBaseUrl(baseUrl, 'baseUrl')
    const url =
      typeof text === 'string' || text instanceof URL ? parseUrl(String(text), `${prefix}/`) : undefined
    if (url?.origin !== origin) continue
    const { template } = operation
    const params =
      match(template, isAbsoluteUrl(template.source) ? '' : prefix, origin + url.pathname) ??
      // A path from the root may also be meant from the base URL.
      (/^\/(?!\/)/.test(String(text)) ? match(template, '', url.pathname) : undefined)
    if (!params) continue
    const { searchParams } = url
    const own = new URLSearchParams(template.source.split('?')[1])
    const names = [...searchParams.keys()].filter((name) => !own.has(name))
    const query = names.map((name) => {
      const values = searchParams.getAll(name)
      return [name, values.length === 1 ? values[0] : values]
    })
    return { params, query: Object.fromEntries(query) as OperationInput['query'] }
  }
  const message = `is not a URL of ${operation.template.source} at this API's origin`
  throw new SchemaError(`"${field}" in the response ${message}`, [
    { message, path: [field], apiPath: [field] },
  ])
}

function match(template: PathTemplate, prefix: string, path: string): Record<string, string> | undefined {
  const shape = (prefix + template.literals.join('\0')).replace(/\/?(\?.*)?$/s, '')
  const found = new RegExp(`^${capturing(template, shape)}/?$`).exec(path)
  try {
    const values = found?.slice(1).map(decodeURIComponent)
    // A proxy before the API may unescape `%2F`, and so reach another path.
    if (
      !values ||
      values.some((value, index) => climbs(value) || (!template.spanning[index] && /[/\\]/.test(value)))
    )
      return undefined
    return readParams(template, values)
  } catch {
    return undefined
  }
}
