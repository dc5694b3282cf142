import { type Described, follow, type Json, listOf } from '../description.ts'
import { type Fault, fault } from '../fault.ts'

/** A security scheme, with a secret that no other scheme has. */
export interface Secret {
  readonly scheme: string
  /** What the user gives. */
  readonly given: unknown
  /** Where it travels, as `header authorization` or `query key`. */
  readonly slot: string
  /** What must be there. Absent where the scheme needs more than one request, or is not part of one. */
  readonly text: string | undefined
}

export function slotOf(place: string, name: string): string {
  return `${place} ${place === 'header' ? name.toLowerCase() : name}`
}

export function secretsOf(document: Json): Secret[] {
  return Object.entries<Json>(document.components?.securitySchemes ?? {}).map(([scheme, node], index) => {
    const { type, scheme: word, in: place, name } = follow(document, node) ?? {}
    const token = `secret${index}x`
    if (type === 'apiKey') return { scheme, given: token, slot: slotOf(place, String(name)), text: token }
    const slot = 'header authorization'
    const kind = type === 'http' ? String(word).toLowerCase() : type === 'mutualTLS' ? undefined : 'bearer'
    if (kind !== 'basic' && kind !== 'digest')
      return { scheme, given: token, slot, text: kind && `${kind} ${token}` }
    const text = kind === 'basic' ? `basic ${btoa(`user:${token}`)}` : undefined
    return { scheme, given: { username: 'user', password: token }, slot, text }
  })
}

/** One of the operation's requirements must be met, and an operation that declares none must get no secret. */
export function checkSecurity(
  { security, isPublic, parameters }: Described,
  secrets: readonly Secret[],
  sentAt: (slot: string) => readonly string[],
): Fault[] {
  const isSent = ({ slot, text }: Secret): boolean =>
    sentAt(slot).some((sent) => sent.replace(/^\S+ /, (word) => word.toLowerCase()) === text)
  const isParameter = ({ slot }: Secret): boolean =>
    parameters.some((own) => slotOf(own.in, own.name) === slot)
  const leaked = isPublic && secrets.find((secret) => isSent(secret) && !isParameter(secret))
  if (leaked) return [fault('security', 'a public operation is sent a secret', leaked.scheme)]
  const requirements = listOf(security).map((own) =>
    secrets.filter(({ scheme }) => Object.hasOwn(own, scheme)),
  )
  // Two schemes of one requirement may share a header, which can hold only one of them.
  const isMet = (required: Secret[]): boolean =>
    required.every(
      ({ slot, text }) => text === undefined || required.some((own) => own.slot === slot && isSent(own)),
    )
  if (requirements.length === 0 || requirements.some(isMet)) return []
  const names = requirements.map((required) => required.map(({ scheme }) => scheme).join(' and '))
  return [fault('security', 'no requirement is met', names.join(', or '))]
}
