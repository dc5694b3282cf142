import { cardNumbersIn, isCardField } from '../../errors/card-data.ts'
import { isCredentialName, isSecretName } from '../../errors/redact.ts'

/** Names that sound secret, but whose values a replay needs: cursors above all. */
const HARMLESS =
  /(page|next|prev|previous|cursor|continuation|pagination|sync)[-_]?(token|key)$|ratelimit|^access-control-|[-_](type|endpoint|supported|at|in)$/i

/** Narrower than for parameters: in data, `key` and `sessionTitle` are ordinary fields. */
const SECRET_KEY =
  /passw|(token|secret|passphrase|credentials?|authorization|cookie|signature|session[-_]?id|assertion|verifier|(api|access|private|secret|app|auth|license|signing|encryption|subscription)[-_]?key)$|^(jwt|pwd|session)$/i

/** For a header, a query parameter or a form's field. */
export function isSecretParameter(name: string): boolean {
  return isSecretName(name.replace(/\]$/, '').replaceAll('[', '.')) && !HARMLESS.test(name)
}

/** For a key in JSON, or an element in XML. */
export function isSecretKey(name: string): boolean {
  return SECRET_KEY.test(name) && !HARMLESS.test(name)
}

/** For a placeholder in a path. A `{key}` or a `{session}` there is an id, which a replay needs. */
export function isSecretPlaceholder(name: string): boolean {
  return isCredentialName(name) && !HARMLESS.test(name)
}

/** One id in ten passes a card number's check digit, so a field that is named as an id is left alone. */
export function isCardData(name: string, value: string): boolean {
  return (
    isCardField(name) || (cardNumbersIn(value)[0] === value && !/(^|[-_.[])ids?\]?$|[a-z]I[dD]s?$/.test(name))
  )
}
