import { isSecretName } from '../../errors/redact.ts'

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
