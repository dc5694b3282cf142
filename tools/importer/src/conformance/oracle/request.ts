import type { Call } from '../call.ts'
import { type Described, type Json, unescaped } from '../description.ts'
import { type Fault, fault, shown } from '../fault.ts'
import type { Received } from '../loopback.ts'
import { checkSecurity, type Secret, slotOf } from './security.ts'
import { comparePairs, isSameJson, type Pair, pairsOf, textOf } from './styles.ts'
import { sameText } from './values.ts'

/** Stands for the host of a description whose server is relative or missing. */
export const SOME_HOST = 'http://api.test'

/** A server's URL with its variables' defaults, and without a slash at the end. */
export function serverUrlOf({ url = '', variables }: Json, base: string = SOME_HOST): string {
  const filled = String(url).replace(
    /\{([^{}]+)\}/g,
    (_, name: string) => variables?.[name]?.default ?? 'any',
  )
  const parsed = URL.parse(filled.replace(/^\/\//, 'https://'), base)
  return /^https?:$/.test(parsed?.protocol ?? '')
    ? (parsed!.origin + parsed!.pathname).replace(/\/+$/, '')
    : base
}

function filled(text: string, { path }: Call): string {
  return text.replace(/\{([^{}]+)\}/g, (_, name: string) => {
    const { parameter, value } = path.get(name)!
    return textOf(parameter.name, value, parameter)
  })
}

function checkUrl(operation: Described, call: Call, { origin, target }: Received, base: string): Fault[] {
  const template = operation.path.split(/[#?]/)[0]!.replace(/^\/*/, '/')
  const servers =
    operation.servers.length > 0 ? operation.servers.map((own) => serverUrlOf(own, base)) : [base]
  const sent = origin + target.split('?')[0]!
  const own = servers.filter((server) => sent.startsWith(`${server}/`) || sent === server)
  if (own.length === 0)
    return [fault('server', 'the request goes to another server', `${sent}, not ${servers[0]}`)]
  const expected = filled(unescaped(template), call)
  const paths = own.map((server) => sent.slice(server.length))
  const isRight = (path: string): boolean =>
    sameText(expected, unescaped(path)) &&
    // A slash in a value may be left as it is only where the description or the report says so.
    (path.split('/').length === template.split('/').length || call.mayKeepSlashes)
  return paths.some(isRight)
    ? []
    : [fault('path', 'the path differs', `expected ${expected}, sent ${paths[0]}`)]
}

function expectedPairs(call: Call, place: string): Pair[] {
  return call.parameters
    .filter(({ parameter }) => parameter.in === place)
    .flatMap(({ parameter, value }) =>
      parameter.content && /json/.test(Object.keys(parameter.content)[0] ?? '')
        ? [{ name: parameter.name, value, form: 'json' as const }]
        : pairsOf(parameter.name, value, parameter),
    )
}

function checkHeaders(call: Call, { headers }: Received): Fault[] {
  return call.parameters
    .filter(({ parameter }) => parameter.in === 'header')
    .flatMap(({ parameter, value }) => {
      const [expected, sent] = [
        textOf(parameter.name, value, parameter),
        headers[parameter.name.toLowerCase()],
      ]
      if (sent === undefined) return [fault('header', 'a value is not sent', parameter.name)]
      const isRight =
        sameText(expected.trim(), String(sent)) || (parameter.content && isSameJson(String(sent), value))
      return isRight
        ? []
        : [fault('header', 'a value is changed', `${parameter.name}: ${shown(sent)}, not ${shown(expected)}`)]
    })
}

/** Compares all of a request but its body with what the description says. `base` is the API's own server. */
export function checkRequest(
  operation: Described,
  call: Call,
  received: Received,
  { secrets, base }: { readonly secrets: readonly Secret[]; readonly base: string },
): Fault[] {
  const pairs = {
    query: [...new URLSearchParams(received.target.split('?').slice(1).join('?'))],
    cookie: (received.headers.cookie?.split(/; */) ?? []).map((text): [string, string] => {
      const [name, ...value] = text.split('=')
      return [name!, unescaped(value.join('='))]
    }),
    header: Object.entries(received.headers).map(([name, text]): [string, string] => [name, String(text)]),
  }
  const sentAt = (slot: string): string[] =>
    Object.entries(pairs).flatMap(([place, own]) =>
      own.filter(([name]) => `${place} ${name}` === slot).map(([, text]) => text),
    )
  const isAllowed = (place: string) => (name: string, text: string) =>
    secrets.some((own) => own.slot === slotOf(place, name) && own.text === text) || call.isPaging(name, text)
  // Some descriptions put a fixed query in the path.
  const fixed = [...new URLSearchParams(operation.path.split('#')[0]!.split('?')[1])].map(([name, text]) => ({
    name,
    value: filled(text, call),
  }))
  const unpaged = call.paging.find(
    (own) => own.required === true && sentAt(slotOf(own.in, own.name)).length === 0,
  )
  const hasCookieHeader =
    call.parameters.some(({ parameter }) => /^cookie$/i.test(parameter.name)) ||
    secrets.some(({ slot }) => slot === 'header cookie')
  return [
    ...(received.method === operation.method ? [] : [fault('path', 'the method differs', received.method)]),
    ...checkUrl(operation, call, received, base),
    ...comparePairs('query', [...fixed, ...expectedPairs(call, 'query')], pairs.query, isAllowed('query')),
    ...(unpaged ? [fault('query', 'a required paging parameter is not sent', unpaged.name)] : []),
    ...comparePairs(
      'cookie',
      expectedPairs(call, 'cookie'),
      hasCookieHeader ? [] : pairs.cookie,
      isAllowed('cookie'),
    ),
    ...checkHeaders(call, received),
    ...checkSecurity(operation, secrets, sentAt),
  ]
}
