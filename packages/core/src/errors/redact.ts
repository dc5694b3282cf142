import { fromBase64 } from '../util/text/bytes.ts'
import { isCardField, replaceCardValues } from './card-data.ts'
import { replacePathSecrets } from './path-secrets.ts'

export const REDACTED = '[redacted]'

const SECRET_NAME =
  /authorization|cookie|token|secret|passw|passphrase|credential|signature|session|assertion|verifier|(api|access|private)[-_]?key|(app|auth|license|signing|encryption|subscription)key$|(^|[-_.])(key|sig|auth|jwt|pwd|pass)$/i

/** A shorter value would match ordinary text. */
const SHORTEST_SECRET = 8
/** People choose short passwords, so these are hidden even at that risk. */
const SHORTEST_PASSWORD = 4

/** Whether a header, query parameter or body key of this name is likely to hold a secret. */
export function isSecretName(name: string): boolean {
  return SECRET_NAME.test(name) && name !== 'idempotency-key'
}

/** Whether errors and logs hide the value of a field or parameter with this name. */
export function isSensitiveName(name: string): boolean {
  return isSecretName(name) || isCredentialName(name.replaceAll('%5B', '[').replaceAll('%5D', ']'))
}

/** Narrower than `isSecretName`, for where hiding a `key` or a `sessionId` would change what a program does. */
export function isCredentialName(name: string): boolean {
  return (
    /(token|secret|passw(or)?d|passphrase|credentials?|signature|jwt|(api|access|private|secret|auth|license|hook)[-_]?key)$/i.test(
      name,
    ) || isCardField(name)
  )
}

/** With the `template` of the URL's path, this also hides the values of placeholders with secret names. */
export function redactUrl(url: string, template: string = ''): string {
  return replaceCardValues(
    replacePathSecrets(url, template, isSensitiveName, () => REDACTED),
    REDACTED,
  )
    .replace(/\/\/[^/?#]*@/, '//')
    .replace(/([?&])([^=&]*)=[^&]*/g, (pair, mark: string, name: string) =>
      isSensitiveName(name) ? `${mark}${name}=${REDACTED}` : pair,
    )
}

/** The forms in which an API might echo these values, plain or escaped, without a scheme such as `Bearer`. */
export function secretForms(values: readonly string[]): string[] {
  const forms = values
    .flatMap((value) => [
      ...[value.replace(/^(bearer|basic|token) |^[a-z-]+ (?=\S{8,}$)/i, '')].filter(
        (form) => form.length >= SHORTEST_SECRET,
      ),
      ...basicSecrets(value),
      // The values of cookies.
      ...Array.from(value.matchAll(/(?:^|; )[\w.-]+=([^;=][^;]{7,})/g), (cookie) => cookie[1]!),
    ])
    .flatMap(spellings)
  return [...new Set(forms)].toSorted((a, b) => b.length - a.length)
}

/** As it is, in a URL, in a form, and in JSON with each of the escapes that encoders choose. */
function spellings(secret: string): string[] {
  const json = JSON.stringify(secret).slice(1, -1)
  const ascii = json.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
  const form = new URLSearchParams({ '': secret }).toString().slice(1)
  const escaped = [secret, json, ascii].flatMap((text) => [text, text.replaceAll('/', '\\/')])
  return [...escaped, form, encodeURIComponent(secret.replace(/\p{Cs}/gu, '\uFFFD'))]
}

/** An API can decode a Basic token, and quote what is in it. */
function basicSecrets(value: string): string[] {
  const token = /^basic ((?:[a-z\d+/]{4})*(?:[a-z\d+/]{2}==|[a-z\d+/]{3}=)?)$/i.exec(value)?.[1]
  if (!token) return []
  const pair = new TextDecoder().decode(fromBase64(token))
  const colon = pair.indexOf(':')
  const password = pair.slice(colon + 1)
  // Beside an empty or a dummy password, the user name is the key.
  const secret = password.length < SHORTEST_PASSWORD ? pair.slice(0, colon) : password
  return [token, pair, secret].filter((form) => form.length >= SHORTEST_PASSWORD)
}

export function redactText(text: string, secrets: readonly string[]): string {
  return secrets.reduce((clean, secret) => clean.replaceAll(secret, REDACTED), text)
}
