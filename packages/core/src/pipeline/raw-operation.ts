import { compileOperation } from '../definition/compile/compile-operation.ts'
import { endpointDrops } from '../definition/compile/drop-rules.ts'
import { invalidInput } from '../errors/errors.ts'
import type { Operation } from '../model/operation.ts'
import { isAbsoluteUrl, parseTemplate } from '../paths/path-template.ts'
import type { RawRequest } from './setup/client-options.ts'
import type { Shared } from './setup/client-state.ts'

/** The operation behind one `$raw` call. The API's envelopes do not apply to it. */
export function rawOperation({ api, base }: Shared, request: RawRequest): Operation {
  const { method = 'GET', path, bodyFormat, responseFormat, invalidates, read } = request
  if (typeof path !== 'string') throw invalidInput('path', 'is missing')
  if (!/^[a-z-]+$/i.test(method)) throw invalidInput('method', 'is not an HTTP method')
  if (typeof (read ?? false) !== 'boolean') throw invalidInput('read', 'must be true or false')
  if (read && invalidates) throw invalidInput('invalidates', 'is not for a read')
  const config = { method, path, bodyFormat, responseFormat, read }
  const operation = compileOperation({ api: api.name, name: '$raw', kind: 'raw', config, apiOptions: {} })
  const underBase = isAbsoluteUrl(path) && path.startsWith(`${base.prefix}/`)
  const template = underBase ? parseTemplate(path.slice(base.prefix.length)) : operation.template
  return { ...operation, drops: endpointDrops({ ...operation, template }, invalidates) }
}
