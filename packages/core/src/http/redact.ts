export const REDACTED = '[redacted]'

const SECRET_NAME =
  /authorization|cookie|token|secret|passw|credential|signature|session|assertion|api[-_]?key|(^|[-_.])(key|sig|auth|jwt|pwd)$/i

/** A shorter value would match ordinary text. */
const SHORTEST_SECRET = 8

/** Whether a header, query parameter or body key of this name is likely to hold a secret. */
export function isSecretName(name: string): boolean {
  return SECRET_NAME.test(name) && name !== 'idempotency-key'
}

export function redactUrl(url: string): string {
  return url
    .replace(/\/\/[^/?#]*@/, '//')
    .replace(/([?&])([^=&]*)=[^&]*/g, (pair, mark: string, name: string) =>
      isSecretName(name) ? `${mark}${name}=${REDACTED}` : pair,
    )
}

/** The forms in which an API might echo these values, plain or escaped, without a scheme such as `Bearer`. */
export function secretForms(values: readonly string[]): string[] {
  const forms = values
    .map((value) => value.replace(/^[a-z-]+ (?=\S+$)/i, ''))
    .filter((form) => form.length >= SHORTEST_SECRET)
    .flatMap((form) => [form, encodeURIComponent(form), form.replaceAll('/', '\\/')])
  return [...new Set(forms)].toSorted((a, b) => b.length - a.length)
}

export function redactText(text: string, secrets: readonly string[]): string {
  return secrets.reduce((clean, secret) => clean.replaceAll(secret, REDACTED), text)
}
