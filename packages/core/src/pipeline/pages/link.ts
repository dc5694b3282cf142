import type { Call } from '../../call/call.ts'
import { PaginationError } from '../../errors/errors.ts'
import { replacePathSecrets } from '../../errors/path-secrets.ts'
import { isCredentialName, isSecretName, secretForms } from '../../errors/redact.ts'
import { appendQuery, encodeQuery } from '../../http/query.ts'
import { badPosition } from '../../pagination/styles/style.ts'
import { isOn, parseUrl } from '../request/address.ts'
import type { Plan } from '../setup/operation-plan.ts'

interface Parameter {
  /** As the URL spells it. */
  readonly text: string
  readonly name: string
  readonly value: string
}

function parametersOf(search: string): Parameter[] {
  return search
    .replace(/^\?/, '')
    .split('&')
    .flatMap((text) => [...new URLSearchParams(text)].map(([name, value]) => ({ text, name, value })))
}

function searchOf(parameters: readonly Parameter[]): string {
  return parameters.map(({ text }) => text).join('&')
}

/** The parameters that a call has without asking: from the base URL, the path and `defaultQuery`. */
export function fixedParameters({ settings }: Plan, address: string): Parameter[] {
  const defaults = encodeQuery(settings.defaultQuery ?? {}, settings.queryStyle)
  return parametersOf(`${new URL(address).search}&${defaults}`)
}

/** The secrets in the operation's own path, each with the placeholder that stands for it in a stored link. */
function pathSecrets({ operation }: Plan, address: string): [placeholder: string, secret: string][] {
  const found: [string, string][] = []
  replacePathSecrets(address, operation.template.source, isCredentialName, (secret, name) => {
    found.push([`{${name}}`, secret])
    return secret
  })
  return found
}

/**
 * An API's link as a token holds it: with no host and no secret. It starts with `?` on the operation's own path,
 * with `./` under the base URL, and otherwise with `/`.
 */
export function storeLink(plan: Plan, address: string, link: string, from: string, call: Call): string {
  const own = new URL(address)
  const url = parseUrl(link, from)
  if (url?.origin !== own.origin)
    throw new PaginationError(`the next link is on ${url?.origin ?? 'no origin'}, not on the API's origin`)
  const added = [call.credentials, call.signature]
  const fixed = fixedParameters(plan, address).filter(({ name }) => isSecretName(name))
  const secrets = secretForms([
    ...added.flatMap((part) => Object.values({ ...part?.headers, ...part?.query, ...part?.body })),
    ...Object.entries(plan.headers).flatMap(([name, value]) => (isSecretName(name) ? [value] : [])),
    ...fixed.map(({ value }) => value),
  ])
  const kept = parametersOf(url.search).filter(
    ({ name, value }) =>
      !added.some((part) => Object.hasOwn(part?.query ?? {}, name)) &&
      !fixed.some((parameter) => parameter.name === name && parameter.value === value) &&
      !secrets.includes(value),
  )
  const whole = url.origin + url.pathname
  const { prefix } = plan.base
  const path =
    url.pathname === own.pathname ? '' : isOn(prefix, whole) ? `.${whole.slice(prefix.length)}` : url.pathname
  const hidden = pathSecrets(plan, address).reduce(
    (text, [placeholder, secret]) => text.replaceAll(secret, placeholder),
    path,
  )
  const stored = `${hidden}?${searchOf(kept)}`
  if (secrets.some((secret) => stored.includes(secret))) {
    throw new PaginationError('the next link holds a credential that cannot be taken out')
  }
  return stored
}

/** The URL of a stored link. Credentials are added later, as to any request. */
export function followLink(plan: Plan, address: string, stored: string): string {
  const link = pathSecrets(plan, address).reduce(
    (text, [placeholder, secret]) => text.replace(/^[^?]*/, (path) => path.replaceAll(placeholder, secret)),
    stored,
  )
  const own = new URL(address)
  const start = link[0] === '?' ? own.origin + own.pathname : link[0] === '.' ? plan.base.prefix : own.origin
  const url = /^(\?|\.?\/)/.test(link) ? parseUrl(start + link.replace(/^\./, '')) : undefined
  if (url?.origin !== own.origin) throw badPosition()
  const missing = fixedParameters(plan, address).filter(
    ({ name }) => isSecretName(name) && !url.searchParams.has(name),
  )
  return appendQuery(url.origin + url.pathname + url.search, searchOf(missing))
}
